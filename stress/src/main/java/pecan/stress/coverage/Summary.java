package pecan.stress.coverage;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Sums up JaCoCo's XML report, and lists the failure handlers that never ran: {@code Summary REPORT MODULE...}. */
public final class Summary {
    private static final String ROW = "%-10s %20s %20s %20s%n";

    private final Share lines = new Share();
    private final Share branches = new Share();
    private final Share handlers = new Share();

    private static final class Share {
        private int covered;
        private int all;

        void add(Element measured, String kind) {
            for (Element counter : children(measured, "counter")) {
                if (counter.getAttribute("type").equals(kind)) {
                    int more = Integer.parseInt(counter.getAttribute("covered"));
                    covered += more;
                    all += more + Integer.parseInt(counter.getAttribute("missed"));
                }
            }
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%d/%d %3.0f%%", covered, all, 100.0 * covered / all);
        }
    }

    private Summary() {}

    public static void main(String[] args) throws IOException, ParserConfigurationException, SAXException {
        DocumentBuilderFactory xml = DocumentBuilderFactory.newInstance();
        xml.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        Element report =
                xml.newDocumentBuilder().parse(Path.of(args[0]).toFile()).getDocumentElement();
        List<Element> packages = children(report, "package");
        Summary total = new Summary();
        List<String> neverRan = new ArrayList<>();
        System.out.printf(ROW, "", "lines", "branches", "failure handlers");
        for (String module : List.of(args).subList(1, args.length)) {
            Path classes = Path.of(module, "target", "classes");
            Set<Handler> handlers = handlers(classes);
            Summary node = new Summary();
            for (Element each : packages) {
                if (Files.exists(classes.resolve(each.getAttribute("name")))) {
                    neverRan.addAll(node.add(each, handlers));
                    total.add(each, handlers);
                }
            }
            node.print(module);
        }
        total.print("all");
        neverRan.stream().sorted().forEach(place -> System.out.println("never ran: " + place));
    }

    /** Counts a package, and says where its handlers that never ran are. */
    private List<String> add(Element measured, Set<Handler> known) {
        lines.add(measured, "LINE");
        branches.add(measured, "BRANCH");
        List<String> neverRan = new ArrayList<>();
        for (Element type : children(measured, "class")) {
            ClassDesc owner = ClassDesc.ofInternalName(type.getAttribute("name"));
            for (Element method : children(type, "method")) {
                MethodTypeDesc signature = MethodTypeDesc.ofDescriptor(method.getAttribute("desc"));
                if (known.contains(new Handler(owner, method.getAttribute("name"), signature))) {
                    int before = handlers.covered;
                    handlers.add(method, "METHOD");
                    if (handlers.covered == before) {
                        neverRan.add(measured.getAttribute("name") + "/" + type.getAttribute("sourcefilename") + ":"
                                + method.getAttribute("line"));
                    }
                }
            }
        }
        return neverRan;
    }

    private void print(String name) {
        System.out.printf(ROW, name, lines, branches, handlers);
    }

    private static Set<Handler> handlers(Path classes) throws IOException {
        Set<Handler> handlers = new HashSet<>();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                handlers.addAll(Handler.in(ClassFile.of().parse(file)));
            }
        }
        return handlers;
    }

    private static List<Element> children(Element parent, String tag) {
        NodeList nodes = parent.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(node -> node.getNodeName().equals(tag))
                .map(Element.class::cast)
                .toList();
    }
}
