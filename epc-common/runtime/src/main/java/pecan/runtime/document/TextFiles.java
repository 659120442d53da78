package pecan.runtime.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a text file however its editor saved it, and refuses to guess a code page. */
public final class TextFiles {
    static final int LARGEST_BYTES = 4 * 1024 * 1024;

    /** Stands for bytes that could not be decoded. */
    static final char UNREADABLE = 0xfffd;

    private static final char BYTE_ORDER_MARK = 0xfeff;
    private static final char CTRL_Z = 0x1a;

    private static final int SAMPLE = 1024;
    private static final List<Charset> WIDE = List.of(
            StandardCharsets.UTF_32LE, StandardCharsets.UTF_32BE, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);

    private TextFiles() {}

    /** The text of a UTF-8, UTF-16 or UTF-32 file of up to 4 MB, without a byte-order mark and with LF line ends. */
    public static String read(Path file) {
        String text = withLineFeeds(decode(bytes(file), file.toString()));
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        if (text.lastIndexOf('\0', end - 1) >= 0) {
            throw notText(file.toString());
        }
        return text.substring(start, end);
    }

    static String withLineFeeds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /**
     * For a file of any size. Marks, padding and odd spaces read as spaces, and bytes of a code page as U+FFFD, which
     * does no harm in a value that nobody uses.
     */
    public static BufferedReader open(Path file) throws IOException {
        PushbackInputStream in = new PushbackInputStream(stream(file), SAMPLE);
        byte[] start = in.readNBytes(SAMPLE);
        in.unread(start);
        return new BufferedReader(new Plain(new InputStreamReader(in, detect(start)), file.toString()));
    }

    public static BadInputException unreadable(Path file, IOException error) {
        return new BadInputException(
                Origin.of(file.toString()),
                switch (error) {
                    case NoSuchFileException _ -> "no such file";
                    case AccessDeniedException _ -> "no permission to read this file";
                    case FileSystemException refusal -> "cannot read this file: " + refusal.getReason();
                    default -> "cannot read this file: " + error.getMessage();
                });
    }

    private static final class Plain extends Reader {
        private final Reader in;
        private final String source;
        private boolean padded;

        Plain(Reader in, String source) {
            this.in = in;
            this.source = source;
        }

        @Override
        public int read(char[] text, int offset, int length) throws IOException {
            int count = in.read(text, offset, length);
            for (int i = offset; i < offset + count; i++) {
                char c = text[i];
                if (isPadding(c)) {
                    padded = true;
                    text[i] = ' ';
                } else if (padded && c > ' ') {
                    throw notText(source);
                } else if (c > 0x7f && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT)) {
                    text[i] = ' ';
                }
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }

    private static InputStream stream(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(Origin.of(file.toString()), "this is a folder, not a file");
        }
        return Files.newInputStream(file);
    }

    private static byte[] bytes(Path file) {
        try (InputStream in = stream(file)) {
            byte[] bytes = in.readNBytes(LARGEST_BYTES + 1);
            if (bytes.length > LARGEST_BYTES) {
                throw new BadInputException(Origin.of(file.toString()), "the file is larger than the limit of 4 MB");
            }
            return bytes;
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static String decode(byte[] bytes, String source) {
        Charset charset = detect(bytes);
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int commentEnd = 0;
        CoderResult result = decoder.decode(in, out, true);
        while (result.isError() && !onlyPadding(bytes, in.position())) {
            if (in.position() >= commentEnd) {
                if (!charset.equals(UTF_8) || !endsInComment(lastLine(out))) {
                    throw undecodable(out.flip().toString(), charset, source);
                }
                commentEnd = lineEnd(bytes, in.position());
            }
            out.put(UNREADABLE);
            in.position(in.position() + result.length());
            result = decoder.decode(in, out, true);
        }
        return out.flip().toString();
    }

    /** Without a mark, the wide encoding in which much of the start is ASCII, since a title may begin in another script. */
    private static Charset detect(byte[] bytes) {
        if (HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length)).matches("(0000feff|feff|fffe).*")) {
            return byFirstCharacter(bytes);
        }
        return WIDE.stream()
                .max(Comparator.comparingDouble(charset -> asciiShare(bytes, charset)))
                .filter(charset -> asciiShare(bytes, charset) > 0.25)
                .orElseGet(() -> byFirstCharacter(bytes));
    }

    private static double asciiShare(byte[] bytes, Charset charset) {
        String start = new String(bytes, 0, Math.min(SAMPLE, bytes.length), charset);
        long ascii = start.chars().filter(c -> c > 0 && c < 0x80).count();
        // The end of a short UTF-8 file that is padded with zeros reads as one such character.
        return ascii > 2 ? (double) ascii / start.length() : 0;
    }

    /** By the byte-order mark, or else by the zeros around a first character that is ASCII (YAML 1.2 §5.2). */
    private static Charset byFirstCharacter(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.matches("0000feff|000000..")) {
            return StandardCharsets.UTF_32BE;
        } else if (start.matches("fffe0000|..000000")) {
            return StandardCharsets.UTF_32LE;
        } else if (start.matches("(feff|00..).*")) {
            return StandardCharsets.UTF_16BE;
        }
        return start.matches("(fffe|..00).*") ? StandardCharsets.UTF_16LE : UTF_8;
    }

    private static BadInputException undecodable(String before, Charset charset, String source) {
        if (before.indexOf('\0') >= 0) {
            return notText(source);
        }
        int line =
                1 + (int) withLineFeeds(before).chars().filter(c -> c == '\n').count();
        return new BadInputException(
                new Origin(source, line), "this line is not " + charset + " text; save the file as UTF-8");
    }

    private static BadInputException notText(String source) {
        return new BadInputException(Origin.of(source), "this is not a text file; save it as plain text in UTF-8");
    }

    private static String lastLine(CharBuffer decoded) {
        int start = decoded.position();
        while (start > 0 && !isLineEnd(decoded.get(start - 1))) {
            start--;
        }
        return new String(decoded.array(), start, decoded.position() - start);
    }

    private static int lineEnd(byte[] bytes, int from) {
        int end = from;
        while (end < bytes.length && !isLineEnd(bytes[end])) {
            end++;
        }
        return end;
    }

    /** Whether the line has a {@code #} that starts a word outside quotes. */
    private static boolean endsInComment(String line) {
        char quote = 0;
        char previous = ' ';
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            boolean afterSpace = Character.isWhitespace(previous) || previous == BYTE_ORDER_MARK;
            if (quote != 0) {
                quote = c == quote && previous != '\\' ? 0 : quote;
            } else if (c == '#' && afterSpace) {
                return true;
            } else if ((c == '"' || c == '\'') && (afterSpace || "[{,".indexOf(previous) >= 0)) {
                quote = c;
            }
            previous = c;
        }
        return false;
    }

    private static boolean onlyPadding(byte[] bytes, int from) {
        return IntStream.range(from, bytes.length).allMatch(i -> isPadding(bytes[i]));
    }

    private static boolean isPadding(int c) {
        return c == 0 || c == CTRL_Z;
    }

    private static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r';
    }
}
