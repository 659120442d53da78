package pecan.protocols.qos;

import pecan.protocols.text.Literal;

/** QoS class identifier, TS 23.203 §6.1.7. */
public record Qci(int value) implements Literal {
    public Qci {
        if (value < 0 || value > 255) {
            throw new IllegalArgumentException("expected a QCI from 0 to 255");
        }
    }

    public static Qci parse(String text) {
        return new Qci(text.matches("\\d{1,3}") ? Integer.parseInt(text) : -1);
    }

    /** Whether the class is a standardised one with a guaranteed bit rate. */
    public boolean isGuaranteed() {
        return (value >= 1 && value <= 4)
                || (value >= 65 && value <= 67)
                || (value >= 71 && value <= 76)
                || (value >= 82 && value <= 85);
    }

    /** A default bearer has no guaranteed rate, TS 23.401 §4.7.2. */
    public void requireDefaultBearerClass() {
        if (value == 0 || isGuaranteed()) {
            throw new IllegalArgumentException("QCI " + value
                    + " cannot be a default bearer's; use one without a guaranteed rate, such as 5 to 9");
        }
    }

    @Override
    public String toString() {
        return Integer.toString(value);
    }
}
