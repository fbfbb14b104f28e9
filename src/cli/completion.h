#pragma once

/* Prints what may follow these words of a command line, one a line, for a shell to filter. The last
 * word is the one that is being typed. */
void completion_print(char **words);
