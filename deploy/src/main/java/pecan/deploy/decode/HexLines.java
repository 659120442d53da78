package pecan.deploy.decode;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pecan.protocols.octets.Octets;
import pecan.runtime.document.BadInputException;

/** Lines of hex as people paste them, read in bounded memory. Blank lines and comments are passed over. */
public final class HexLines {
    /** In characters, without the comment. Diameter's longest message fits, with a space after each octet. */
    public static final int LONGEST = 4_000_000;

    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char NO_BREAK_SPACE = '\u00A0';
    private static final Pattern GROUP = Pattern.compile("[^\\s:,]+");

    private final Reader in;
    private final StringBuilder line = new StringBuilder();
    private long number;
    private boolean ended;

    /** Reads UTF-8, or UTF-16 with a byte order mark, which is what PowerShell writes. */
    public HexLines(InputStream input) throws IOException {
        InputStream buffered = new BufferedInputStream(input);
        buffered.mark(1);
        int first = buffered.read();
        buffered.reset();
        ended = first < 0;
        in = new BufferedReader(new InputStreamReader(buffered, first >= 0xfe ? UTF_16 : UTF_8));
    }

    /** Moves to the next line that says something, if there is one. */
    public boolean advance() throws IOException {
        while (!ended) {
            readLine();
            if (line.length() > LONGEST || !line.chars().allMatch(Character::isWhitespace)) {
                return true;
            }
        }
        return false;
    }

    /** Counts every line, from 1. */
    public long number() {
        return number;
    }

    /** Throws {@link BadInputException}, which does not repeat the line, since that may hold a key. */
    public Octets octets() {
        if (line.length() > LONGEST) {
            throw new BadInputException(
                    "the line is longer than the limit of " + LONGEST + " characters; give one message on each");
        }
        StringBuilder digits = new StringBuilder();
        for (Matcher group = GROUP.matcher(line); group.find(); ) {
            boolean prefixed = group.group().regionMatches(true, 0, "0x", 0, 2);
            int start = group.start() + (prefixed ? 2 : 0);
            for (int at = start; at < group.end(); at++) {
                if (!HexFormat.isHexDigit(line.charAt(at))) {
                    throw new BadInputException("column " + (at + 1) + " is not a hex digit; give the message as hex,"
                            + " as Wireshark's \"Copy as Hex Stream\" does");
                }
            }
            // 0x7 0x41 must not become 74 1.
            if (prefixed && (group.end() - start) % 2 != 0) {
                throw oddDigits("the number at column " + (group.start() + 1));
            }
            digits.append(line, start, group.end());
        }
        if (digits.length() % 2 != 0) {
            throw oddDigits("the line");
        }
        return Octets.parse(digits.toString());
    }

    private static BadInputException oddDigits(String subject) {
        return new BadInputException(subject + " has an odd number of hex digits; write two for each octet");
    }

    private void readLine() throws IOException {
        line.setLength(0);
        number++;
        boolean comment = false;
        int next;
        while ((next = in.read()) >= 0 && next != '\n') {
            comment |= next == '#';
            if (!comment && next != BYTE_ORDER_MARK && next != '\r' && line.length() <= LONGEST) {
                line.append(next == NO_BREAK_SPACE ? ' ' : (char) next);
            }
        }
        ended = next < 0;
    }
}
