package pecan.testing;

import java.util.ArrayList;
import java.util.List;

/**
 * Reads tshark's PDML. All that it says is in attributes, whose values never hold a bare quote or angle bracket. So a scan
 * will do, at a fraction of an XML parser's cost.
 */
final class Pdml {
    private Pdml() {}

    static List<Tshark.Packet> packets(String pdml) {
        List<Tshark.Packet> packets = new ArrayList<>();
        for (int at = pdml.indexOf('<'); at >= 0; at = pdml.indexOf('<', at + 1)) {
            if (pdml.startsWith("<packet>", at)) {
                packets.add(new Tshark.Packet(new ArrayList<>()));
            } else if (pdml.startsWith("<field ", at) || pdml.startsWith("<proto ", at)) {
                packets.getLast().fields().add(field(pdml.substring(at, pdml.indexOf('>', at))));
            }
        }
        return packets;
    }

    private static Tshark.Field field(String tag) {
        return new Tshark.Field(
                value(tag, " name=\""), value(tag, " show=\""), value(tag, " showname=\""), value(tag, " value=\""));
    }

    /** Empty if the tag lacks the attribute. */
    private static String value(String tag, String opening) {
        int at = tag.indexOf(opening);
        if (at < 0) {
            return "";
        }
        int start = at + opening.length();
        String text = tag.substring(start, tag.indexOf('"', start));
        return text.indexOf('&') < 0
                ? text
                : text.replace("&lt;", "<")
                        .replace("&gt;", ">")
                        .replace("&quot;", "\"")
                        .replace("&#x27;", "'")
                        .replace("&amp;", "&");
    }
}
