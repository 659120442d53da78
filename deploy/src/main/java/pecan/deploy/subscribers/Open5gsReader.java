package pecan.deploy.subscribers;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import pecan.protocols.identity.Plmn;
import pecan.runtime.document.Origin;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Reads what mongoexport writes of Open5GS's collection of subscribers: one document after another, or an array. */
final class Open5gsReader {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    /** No value that is read depends on its case, and JSON knows true, false and null in only one. */
    private static final class LowerCase extends FilterReader {
        LowerCase(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] text, int offset, int length) throws IOException {
            int count = super.read(text, offset, length);
            for (int i = offset; i < offset + count; i++) {
                text[i] = Character.toLowerCase(text[i]);
            }
            return count;
        }
    }

    private Open5gsReader() {}

    static void read(String source, Reader text, Plmn home, Findings findings, Consumer<Listed> sink) {
        Origin last = Origin.of(source);
        try (JsonParser parser = MAPPER.createParser(new LowerCase(text))) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
                    Origin origin =
                            new Origin(source, parser.currentTokenLocation().getLineNr());
                    last = origin;
                    MongoValue document = new MongoValue("", MAPPER.readTree(parser));
                    findings.check(
                            origin, () -> sink.accept(new Open5gsSubscriber(origin, findings).read(document, home)));
                }
            }
        } catch (JacksonException e) {
            // Jackson's own message may quote a key.
            findings.mistake(
                    e.getLocation() == null
                            ? last
                            : new Origin(source, e.getLocation().getLineNr()),
                    "this is not JSON as mongoexport writes it: it is cut short, has a field twice, or has bad syntax"
                            + (e.getLocation() == null
                                    ? ""
                                    : " at column " + e.getLocation().getColumnNr()));
        }
    }
}
