# The layer, and a file for each of its kinds.
uses = []
libraries = []
sources = files(
)
