package pecan.runtime.config;

import pecan.protocols.text.Literal;

/** Text that is never printed. */
public record Password(String text) implements Literal {
    public static Password parse(String text) {
        return new Password(text);
    }

    @Override
    public String toString() {
        return "(hidden)";
    }
}
