package pecan.protocols.diameter.cx;

import static pecan.protocols.diameter.AvpCode.tgpp;

import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.DOMErrorHandler;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSException;
import org.w3c.dom.ls.LSInput;
import org.w3c.dom.ls.LSParser;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.octets.MalformedException;

/** A user's profile in the XML of TS 29.228 Annex E, for the public identities in it. */
final class UserData {
    static final AvpType<List<String>> AVP = tgpp("User-Data", 606).text().map(UserData::read, UserData::write);

    private UserData() {}

    private static List<String> read(String xml) {
        NodeList elements = parse(xml).getElementsByTagName("Identity");
        return IntStream.range(0, elements.getLength())
                .mapToObj(i -> elements.item(i).getTextContent().strip())
                .toList();
    }

    /** Without a DTD there are no entities, and so nothing to fetch or expand. */
    private static Document parse(String xml) {
        // This parser takes a DTD even with its disallow-doctype set.
        if (xml.contains("<!DOCTYPE")) {
            throw new MalformedException("a profile may not have a DTD");
        }

        try {
            DOMImplementationLS dom = (DOMImplementationLS) DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
            LSParser parser = dom.createLSParser(DOMImplementationLS.MODE_SYNCHRONOUS, null);

            // The default handler prints to standard error.
            parser.getDomConfig().setParameter("error-handler", (DOMErrorHandler) _ -> false);
            LSInput input = dom.createLSInput();
            input.setStringData(xml);
            Document document = parser.parse(input);
            if (document == null) {
                throw new MalformedException("faulty XML");
            }
            return document;
        } catch (LSException e) {
            throw new MalformedException("faulty XML: " + e.getMessage());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The first identity is the one that TS 23.003 §13.4B makes of the private identity. */
    private static String write(List<String> identities) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?><IMSSubscription><PrivateID>")
                .append(escaped(identities.getFirst().replaceFirst("^sip:", "")))
                .append("</PrivateID><ServiceProfile>");
        for (String identity : identities) {
            xml.append("<PublicIdentity><Identity>").append(escaped(identity)).append("</Identity></PublicIdentity>");
        }
        return xml.append("</ServiceProfile></IMSSubscription>").toString();
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
