package pecan.deploy.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import pecan.deploy.plot.LinePlot.Point;

class LinePlotTest {
    @Test
    void pointsAndErrorBarsLieWhereTheAxesSay() throws Exception {
        Document svg = parse(
                new LinePlot("t", "x", "y").add("a", List.of(new Point(0, 0), new Point(4, 20, 10), new Point(8, 40))));

        assertThat(elements(svg, "polyline").getFirst().getAttribute("points"))
                .isEqualTo("80.0,420.0 370.0,235.0 660.0,50.0");
        assertThat(elements(svg, "path"))
                .extracting(path -> path.getAttribute("d"))
                .contains("M366.0 142.5h8m-4 0V327.5m-4 0h8");
        assertThat(texts(svg)).containsSubsequence("0", "1", "8", "0", "5", "40");
    }

    @Test
    void aLogarithmicAxisGivesEachDecadeTheSameRoom() throws Exception {
        Document svg = parse(new LinePlot("t", "x", "y")
                .logarithmic()
                .add("a", List.of(new Point(0, 0.1), new Point(4, 1), new Point(8, 10))));

        assertThat(elements(svg, "polyline").getFirst().getAttribute("points"))
                .isEqualTo("80.0,420.0 370.0,235.0 660.0,50.0");
        assertThat(texts(svg)).containsSequence("0.1", "0.2", "0.5", "1", "2", "5", "10");
    }

    @Test
    void anyTextAndALonePointMakeAValidPicture() throws Exception {
        LinePlot plot = new LinePlot("<b> & 100%", "x\0", "y")
                .add("</svg>", List.of(new Point(3, 0)))
                .add("empty", List.of());

        assertThat(texts(parse(plot))).contains("<b> & 100%", "</svg>", "empty");
        assertThat(plot.toSvg()).doesNotContain("NaN");
    }

    private static Document parse(LinePlot plot) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(plot.toSvg().getBytes(UTF_8)));
    }

    private static List<Element> elements(Document svg, String name) {
        NodeList nodes = svg.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> (Element) nodes.item(index))
                .toList();
    }

    private static List<String> texts(Document svg) {
        return elements(svg, "text").stream().map(Element::getTextContent).toList();
    }
}
