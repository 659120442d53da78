package pecan.protocols.sdp;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.MalformedException;

/** What a call needs of a session description. What the session level says is given to each of its media. */
public record Sdp(long id, long version, List<Media> media) {
    public static final String CONTENT_TYPE = "application/sdp";
    private static final int MOST_MEDIA = 8;

    /** Throws {@link MalformedException}. */
    public static Sdp parse(String text) {
        List<List<String>> sections = new ArrayList<>();
        sections.add(new ArrayList<>());
        text.lines().map(String::strip).filter(line -> !line.isEmpty()).forEach(line -> {
            if (line.indexOf('=') != 1) {
                throw new MalformedException("Bad SDP line");
            }
            if (line.startsWith("m=")) {
                sections.add(new ArrayList<>());
            }
            sections.getLast().add(line);
        });
        List<String> session = sections.removeFirst();
        String[] origin = Media.value(session, "o=").orElse("").split(" +", -1);
        if (!session.contains("v=0") || origin.length < 6 || sections.size() > MOST_MEDIA) {
            throw new MalformedException("SDP needs v=, o= and at most " + MOST_MEDIA + " media");
        }
        if (sections.size() > 1) {
            // That is the rate of all media together, RFC 8866 §5.8.
            session.removeIf(line -> line.startsWith("b="));
        }
        return new Sdp(
                identifier(origin[1]),
                identifier(origin[2]),
                sections.stream().map(lines -> Media.parse(lines, session)).toList());
    }

    /** They may have any number of digits, and are only compared. */
    private static long identifier(String digits) {
        return digits.matches("\\d{1,18}") ? Long.parseLong(digits) : Integer.toUnsignedLong(digits.hashCode());
    }

    public boolean hasPreconditions() {
        return media.stream().anyMatch(each -> each.qos() != null);
    }

    /** Whether its author has the resources for all its media, or sets no precondition. */
    public boolean isReserved() {
        return media.stream()
                .allMatch(each ->
                        each.qos() == null || each.isRefused() || each.qos().local());
    }

    @Override
    public String toString() {
        Ipv4Address origin =
                media.isEmpty() ? Ipv4Address.ANY : media.getFirst().rtp().address();
        return Stream.concat(
                        Stream.of("v=0", "o=- " + id + " " + version + " IN IP4 " + origin, "s=-", "t=0 0"),
                        media.stream().flatMap(each -> each.lines().stream()))
                .collect(joining("\r\n", "", "\r\n"));
    }
}
