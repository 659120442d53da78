package pecan.deploy.run;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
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
    private int ended;

    /**
     * Writes the report at once, so that a path that will not do is found before anything runs. Until it has ended, each
     * scenario stands as failed, so that a run which is cut short does not pass.
     */
    public JunitReport(Path file, List<String> names) {
        this.file = file;
        names.forEach(name -> cases.add(new Case(name, Duration.ZERO, "the run was cut short")));
        write();
    }

    /** The result of the next scenario. */
    public void add(Duration took, @Nullable String failure) {
        cases.set(ended, new Case(cases.get(ended).name(), took, failure));
        ended++;
        write();
    }

    private void write() {
        try {
            StringWriter text = new StringWriter();
            write(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text));
            replace(text + "\n");
        } catch (IOException e) {
            throw new BadInputException("the report " + file + " cannot be written: " + FileErrors.describe(e));
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A signal must not leave half a file. */
    private void replace(String text) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            Files.writeString(file, text);
            return;
        }
        Path draft = file.resolveSibling("." + file.getFileName() + ".new");
        Files.move(Files.writeString(draft, text), file, StandardCopyOption.ATOMIC_MOVE);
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
