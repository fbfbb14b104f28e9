/* Turns serial bytes into the US16MY02AA's synchronous signals, on an ATmega328P at 16 MHz. */

#include <avr/interrupt.h>
#include <avr/io.h>
#include <stdint.h>
#include <util/atomic.h>
#include <util/delay.h>

#define BAUD 38400
#include <util/setbaud.h>

/* D2, D3 and D4 on an Arduino. The bootloader leaves them alone, unlike D13. */
#define SCLK _BV(PD2)
#define DATA _BV(PD3)
#define RESET _BV(PD4)

/* The host's side of these is in display/us16/us16.h; the bridge test runs one against the other.
 */
enum {
    BRIDGE_HELLO = 0x80,
    BRIDGE_RESET = 0x81,
    BRIDGE_READY = 0x52,
    BRIDGE_DONE = 0x06,
    BRIDGE_STARTED = 0x42, /* sent unasked after a restart, which the host takes as a failure */
    BUFFER_SIZE = 64,      /* twice what the host keeps unanswered */
};

static volatile uint8_t buffer[BUFFER_SIZE];
static volatile uint8_t received;
static uint8_t taken;

ISR(USART_RX_vect)
{
    buffer[received % BUFFER_SIZE] = UDR0;
    received++;
}

static uint8_t take(void)
{
    while (taken == received)
        continue;
    return buffer[taken++ % BUFFER_SIZE];
}

static void answer(uint8_t byte)
{
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = byte;
}

/* Each delay is at least half as long again as the datasheet asks. */
static void reset_module(void)
{
    PORTD &= (uint8_t)~RESET;
    _delay_us(200);
    PORTD |= RESET;
    _delay_us(200);
}

static void shift_out(uint8_t byte)
{
    for (uint8_t bit = 0x80; bit != 0; bit >>= 1) {
        PORTD = (byte & bit) != 0 ? PORTD | DATA : PORTD & (uint8_t)~DATA;
        _delay_us(2);
        /* The clock may be high for only so long. */
        ATOMIC_BLOCK(ATOMIC_FORCEON)
        {
            PORTD |= SCLK;
            _delay_us(4);
            PORTD &= (uint8_t)~SCLK;
        }
        _delay_us(2);
    }
    _delay_us(120);
}

int main(void)
{
    DDRD |= SCLK | DATA | RESET;
    UBRR0 = UBRR_VALUE;
    UCSR0A = USE_2X ? _BV(U2X0) : 0;
    UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
    UCSR0B = _BV(RXEN0) | _BV(TXEN0) | _BV(RXCIE0);
    /* The pins floated while we restarted, and the module may have taken that for a bit. */
    reset_module();
    sei();
    answer(BRIDGE_STARTED);

    for (;;) {
        const uint8_t byte = take();
        if (byte == BRIDGE_RESET)
            reset_module();
        else if (byte != BRIDGE_HELLO)
            shift_out(byte);
        answer(byte == BRIDGE_HELLO ? BRIDGE_READY : BRIDGE_DONE);
    }
}
