package pecan.deploy.subscribers;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Plmn;
import pecan.protocols.security.Key;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Names;
import pecan.runtime.document.Node;
import pecan.runtime.document.Origin;
import pecan.runtime.document.TextFiles;
import pecan.runtime.document.Yaml;
import pecan.runtime.subscriber.SubscriberSpec;

/** A file of subscribers, whose kind is told by its content. Unless it is YAML, it is read a row at a time. */
public final class SubscriberFile {
    private static final int HEAD = 1 << 16;
    private static final Pattern MONGO =
            Pattern.compile("(?i)(?:[\\s\\[]++|(?:#|//).*+)*+\\{(?s:.*?)\"(security|slice|pdn|_id)\"\\s*:");
    private static final Pattern YAML =
            Pattern.compile("(?:\\s|#.*+|%YAML.*+|---++)*+(?:-\\s|\\[\\s*+[{\\]\\d\"'#]|\\{)");

    private final Path file;
    private final Plmn home;
    private final Findings findings = new Findings();

    public SubscriberFile(Path file, Plmn home) {
        this.file = file;
        this.home = home;
    }

    /** What was left out, or may not work as meant. */
    public List<String> warnings() {
        return findings.warnings();
    }

    /** What the SIMs themselves hold, as a list for {@code sim.sims}. */
    public Node sims() {
        List<Node> sims = new ArrayList<>();
        read(listed -> sims.add(sim(listed)));
        return new Node.Sequence(sims, origin());
    }

    Findings findings() {
        return findings;
    }

    Origin origin() {
        return Origin.of(file.toString());
    }

    /**
     * Gives the kind of file. The sink may refuse a subscriber with an {@link IllegalArgumentException}; the mistakes
     * come together in one {@link BadInputException}.
     */
    String read(Consumer<Listed> sink) {
        try (BufferedReader text = TextFiles.open(file)) {
            String kind = read(head(text), text, sink);
            findings.requireNoMistakes();
            return kind;
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        } catch (UncheckedIOException e) {
            throw TextFiles.unreadable(file, requireNonNull(e.getCause()));
        }
    }

    private String read(String head, BufferedReader text, Consumer<Listed> sink) throws IOException {
        if (MONGO.matcher(head).lookingAt()) {
            Open5gsReader.read(file.toString(), text, home, findings, sink);
            return "an Open5GS export";
        }
        // A table's title may begin as YAML does.
        if (!YAML.matcher(head).lookingAt()
                || TableStart.find(head).filter(TableStart::hasRows).isPresent()) {
            return new TableReader(file.toString(), home, findings).read(head, text, sink);
        }
        // A pipe cannot be read again.
        Node list = head.length() < HEAD && !Files.isRegularFile(file)
                ? Yaml.parse(head, file.toString())
                : Yaml.read(file);
        for (Node item : list instanceof Node.Sequence sequence ? sequence.items() : List.of(list)) {
            findings.check(
                    item.origin(),
                    () -> sink.accept(
                            new Listed(item.origin(), Binder.bind(SubscriberSpec.class, item), null, null, List.of())));
        }
        return "a YAML list";
    }

    private static String head(BufferedReader text) throws IOException {
        text.mark(HEAD + 1);
        CharBuffer head = CharBuffer.allocate(HEAD);
        int count = 0;
        while (head.hasRemaining() && count >= 0) {
            count = text.read(head);
        }
        text.reset();
        return head.flip().toString();
    }

    private static Node sim(Listed listed) {
        SubscriberSpec spec = listed.spec();
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        values.put("imsi", spec.imsi());
        values.put("k", spec.k());
        values.put("op", spec.op());
        values.put("opc", spec.opc());
        values.put("algorithm", spec.algorithm() == null ? null : Names.of(spec.algorithm()));

        List<Node.Entry> entries = new ArrayList<>();
        values.forEach((name, value) -> {
            if (value != null) {
                entries.add(new Node.Entry(
                        name,
                        listed.origin(),
                        new Node.Scalar(
                                (value instanceof Key key ? key.octets() : value).toString(), listed.origin())));
            }
        });
        return new Node.Mapping(entries, listed.origin());
    }
}
