package pecan.protocols.text;

/**
 * A value that people write as one word, in files, on the command line and in JSON. Its {@code toString} gives that
 * word, and its static {@code parse(String)} reads it or throws an {@link IllegalArgumentException} that says what was
 * expected, without repeating the text, which may be a key.
 */
public interface Literal {}
