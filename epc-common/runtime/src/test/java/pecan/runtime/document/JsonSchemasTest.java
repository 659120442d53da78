package pecan.runtime.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pecan.runtime.document.Samples.Config;
import pecan.runtime.document.Samples.Scenario;
import tools.jackson.databind.JsonNode;

class JsonSchemasTest {
    @Test
    void recordIsAClosedObjectWithTypedDefaults() {
        JsonNode schema = JsonSchemas.of(Config.class);
        assertThat(schema.get("$schema").asString()).isEqualTo("https://json-schema.org/draft/2020-12/schema");
        assertThat(schema.get("$ref").asString()).isEqualTo("#/$defs/config");
        assertAt(schema, "/$defs/config/patternProperties", "{'^mme\\\\.':true,'^pgw\\\\.':true,'^sim\\\\.':true}");
        assertAt(schema, "/$defs/mme/additionalProperties", "false");
        assertAt(
                schema,
                "/$defs/mme/properties/address",
                "{'description':'Where S1 listens.','type':['string','number'],'default':'127.0.0.2'}");
        assertAt(schema, "/$defs/mme/properties/code", "{'type':'integer','minimum':0,'maximum':255,'default':1}");
        assertAt(schema, "/$defs/mme/properties/integrity/default", "['eia2','eia1']");
        assertAt(schema, "/$defs/mme/properties/check-imei/default", "false");
        assertAt(schema, "/$defs/pgw/properties/sgi", "{'enum':['udp','tun-device'],'default':'udp'}");
        assertAt(schema, "/$defs/pgw/properties/ports/default", "{'low':1,'high':9}");
        assertAt(schema, "/$defs/pgw/properties/ports/required", "");
        assertAt(schema, "/$defs/sim/required", "['imsi','k']");
    }

    @Test
    void stepsAreOneKeyEachAndMayHoldSteps() {
        JsonNode schema = JsonSchemas.of(Scenario.class);
        assertAt(schema, "/$defs/step/anyOf/0/maxProperties", "1");
        assertAt(schema, "/$defs/step/anyOf/0/properties/wait", "{'$ref':'#/$defs/wait'}");
        assertAt(schema, "/$defs/step/anyOf/1", "{'enum':['drop-packets','together']}");
        assertAt(schema, "/$defs/attach/description", "'Attaches a UE.'");
        assertAt(schema, "/$defs/together/anyOf/1", "{'type':['array','null'],'items':{'$ref':'#/$defs/step'}}");
    }

    private static void assertAt(JsonNode schema, String pointer, String json) {
        assertThat(schema.at(pointer)).as(pointer).hasToString(json.replace('\'', '"'));
    }
}
