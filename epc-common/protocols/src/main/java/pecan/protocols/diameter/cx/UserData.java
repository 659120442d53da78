package pecan.protocols.diameter.cx;

import static pecan.protocols.diameter.AvpCode.tgpp;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.octets.MalformedException;

/** A user's profile in the XML of TS 29.228 Annex E, for the public identities in it. */
final class UserData {
    static final AvpType<List<String>> AVP = tgpp("User-Data", 606).text().map(UserData::read, UserData::write);

    private UserData() {}

    private static List<String> read(String xml) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // The parser's own way of passing over a DTD throws unchecked exceptions on faulty ones.
        if (xml.contains("<!DOCTYPE")) {
            throw new MalformedException("a profile may not have a DTD");
        }
        List<String> identities = new ArrayList<>();
        try {
            XMLStreamReader in = factory.createXMLStreamReader(new StringReader(xml));
            while (in.hasNext()) {
                if (in.next() == XMLStreamConstants.START_ELEMENT
                        && in.getLocalName().equals("Identity")) {
                    identities.add(in.getElementText().strip());
                }
            }
        } catch (XMLStreamException e) {
            throw new MalformedException(
                    "faulty XML: " + String.valueOf(e.getMessage()).replace('\n', ' '));
        }
        return List.copyOf(identities);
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
