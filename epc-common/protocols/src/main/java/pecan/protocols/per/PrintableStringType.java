package pecan.protocols.per;

/**
 * PrintableString, X.691 §30. These are names for people to read, so a character outside the alphabet is no error: it
 * is written as '?'. Reading keeps any visible ASCII, because real eNBs put underscores in their names.
 */
record PrintableStringType(Size size) implements PerType<String> {
    private static final String PUNCTUATION = " '()+,-./:=?";

    @Override
    public void write(PerWriter out, String value) {
        size.write(out, value.length(), size.aligns(8), (from, to) -> {
            for (int i = from; i < to; i++) {
                char character = value.charAt(i);
                out.bits(width(out.variant()), inAlphabet(character) ? character : '?');
            }
        });
    }

    @Override
    public String read(PerReader in) {
        StringBuilder text = new StringBuilder();
        size.read(in, size.aligns(8), (from, to) -> {
            for (int i = from; i < to; i++) {
                char character = (char) in.bits(width(in.variant()));
                text.append(character >= ' ' && character <= '~' ? character : '?');
            }
        });
        return text.toString();
    }

    private static boolean inAlphabet(char character) {
        return (character <= 'z' && Character.isLetterOrDigit(character)) || PUNCTUATION.indexOf(character) >= 0;
    }

    private static int width(Variant variant) {
        return variant == Variant.ALIGNED ? 8 : 7;
    }
}
