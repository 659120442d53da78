package pecan.deploy.run;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.FileErrors;
import pecan.protocols.text.Printable;
import pecan.runtime.document.BadInputException;

/** Scenario results in the XML that CI servers read. */
public final class JunitReport {
    private record Case(
            String name, Duration took, @Nullable String failure) {}

    private final Path file;
    private final List<Case> cases = new ArrayList<>();

    /** Writes an empty report at once, so that a path that will not do is found before anything runs. */
    public JunitReport(Path file) {
        this.file = file;
        write();
    }

    /** Until it has ended, a scenario stands as failed, so that a run which is cut short does not pass. */
    public void begin(String name) {
        cases.add(new Case(name, Duration.ZERO, "the run was cut short"));
        write();
    }

    public void end(Duration took, @Nullable String failure) {
        cases.add(new Case(cases.removeLast().name(), took, failure));
        write();
    }

    private void write() {
        try {
            StringWriter text = new StringWriter();
            write(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text));
            Files.writeString(file, text + "\n");
        } catch (IOException e) {
            throw new BadInputException("the report " + file + " cannot be written: " + FileErrors.describe(e));
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private void write(XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeStartElement("testsuite");
        xml.writeAttribute("name", "pecan");
        xml.writeAttribute("tests", Integer.toString(cases.size()));
        xml.writeAttribute(
                "failures",
                Long.toString(
                        cases.stream().filter(one -> one.failure() != null).count()));
        xml.writeAttribute("errors", "0");
        for (Case one : cases) {
            xml.writeStartElement("testcase");
            xml.writeAttribute("classname", "scenario");
            xml.writeAttribute("name", Printable.of(one.name()));
            xml.writeAttribute(
                    "time", String.format(Locale.ROOT, "%.3f", one.took().toMillis() / 1e3));
            if (one.failure() != null) {
                List<String> lines = one.failure().lines().map(Printable::of).toList();
                xml.writeStartElement("failure");
                xml.writeAttribute("message", lines.getFirst());
                xml.writeCharacters(String.join("\n", lines));
                xml.writeEndElement();
            }
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.close();
    }
}
