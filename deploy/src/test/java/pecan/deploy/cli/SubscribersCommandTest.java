package pecan.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.deploy.core.CaptureFile;
import pecan.deploy.run.LivePlayer;
import pecan.deploy.run.Script;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Imsi;
import pecan.protocols.security.AkaAlgorithm;
import pecan.protocols.security.Credentials;
import pecan.protocols.security.Key;
import pecan.runtime.config.Password;
import pecan.runtime.document.Yaml;
import pecan.runtime.subscriber.Subscriber;
import pecan.sim.scenario.Scenario;
import pecan.sim.scenario.ScenarioRun;
import pecan.testing.Dbms;
import pecan.testing.OnEachDbms;
import pecan.testing.Outcome;
import tools.jackson.databind.JsonNode;

class SubscribersCommandTest {
    private static final String SIM = "001010000000001";
    private static final String NEW = "001010000005000";

    // TS 35.207, test set 2.
    private static final String K = "0396eb317b6d1c36f19c1c84cd6ffd16";
    private static final String OP = "ff53bade17df5d4e793073ce9d7579fa";
    private static final String OPC = "53c15671c60a4b731c55b4a441c0bde2";

    private Terminal terminal;

    SubscribersCommandTest(@TempDir Path folder) throws IOException {
        terminal = new Terminal(folder);
    }

    /** No command may ever show a key, or most of one. */
    private Outcome subscribers(String line) {
        Outcome outcome = terminal.epc("subscribers " + line);
        assertThat(outcome.out() + outcome.err()).doesNotContainPattern("\\p{XDigit}{24}");
        return outcome;
    }

    private JsonNode show(String imsi) {
        return Terminal.parse(subscribers("show " + imsi + " --json").successfulOut());
    }

    private List<String> imsis() {
        return terminal.json("subscribers list").findValuesAsString("imsi");
    }

    private SubscriberStore store() {
        return terminal.state.subscribers(terminal.deployment.config());
    }

    @Test
    void withoutAKeyItSaysThatTheTestKeysAreUsed() {
        assertThat(subscribers("add --imsi " + NEW).successfulOut()).contains("public test keys");
        assertThat(show(NEW).path("testKeys").asBoolean()).isTrue();
    }

    @Test
    void whatMayNotWorkIsStoredWithAWarning() {
        Outcome unreserved = subscribers("set " + SIM + " --address 10.45.0.7");
        Outcome misspelt = subscribers("set " + SIM + " --apn interent --apn *");

        assertThat(unreserved.err())
                .contains("list 10.45.0.7/32 under apns.internet.reserved")
                .hasLineCount(1);
        assertThat(misspelt.err())
                .contains("APN interent", "did you mean \"internet\"?")
                .hasLineCount(1);
        assertThat(List.of(unreserved.status(), misspelt.status())).containsOnly(0);
    }

    @Test
    void aSimThatCameWithoutAnOpcNeedsOneForMilenage() {
        subscribers("add " + NEW + " --algorithm xor --k " + K).successfulOut();

        assertThat(subscribers("set " + NEW + " --algorithm milenage").err()).contains("give an OPc or an OP");
        subscribers("set " + NEW + " --algorithm milenage --opc " + OPC).successfulOut();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            add SIM                                    | is a subscriber already; "epc subscribers set" changes it
            add 001010000000000 --count 3              | IMSI 001010000000001 is a subscriber already, so none was added
            add NEW --count 0                          | expected a whole number from 1
            add 999999999999998 --count 3              | only 2 IMSIs
            add NEW --count 2 --msisdn 1               | --count cannot go with
            add                                        | the IMSI is missing
            add NEW --imsi NEW                         | given twice
            add 1.01E+12                               | spreadsheet
            delete 1,01E+12                            | spreadsheet
            add 1010000005000                          | write 001010000005000
            add KEY                                    | imsi is (hidden)
            add NEW KEY                                | unexpected argument
            add NEW --key=KEY                          | unknown option "--key"
            add NEW --k KEY                            | a K needs an OPc or an OP
            set SIM --k KEY                            | a K needs an OPc or an OP
            add NEW --k KEY0 --opc KEY                 | --k: k is not valid: expected a key of 32 hex digits
            add NEW --k --opc=KEY                      | --k
            add NEW --k KEY --opc KEY --op KEY         | give op or opc, not both
            add NEW --sqn KEY                          | expected an SQN
            add NEW --algorithm tuak                   | expected milenage or xor
            add NEW --amf 80                           | four hex digits
            add NEW --ambr 5                           | expected a bit rate with its unit
            add NEW --barred=maybe                     | --barred
            set SIM --qci 1                            | QCI 1 cannot be a default bearer's
            set SIM --priority 16                      | from 1 to 15
            set SIM --apn ims --apn IMS                | named twice
            set SIM --address 10.45.0.1                | a UE cannot have 10.45.0.1 on APN internet
            set SIM --apn ims --address 10.45.200.1    | its pool 10.46.0.0/24
            set SIM                                    | nothing to change
            set NEW --barred                           | is not a subscriber
            show NEW --json                            | is not a subscriber
            delete SIM NEW                             | IMSI 001010000005000 is not a subscriber
            lsit                                       | did you mean "list"?
            """)
    void aMistakeGetsOneLineAndChangesNothing(String line, String message) {
        JsonNode before = terminal.json("subscribers list");

        Outcome outcome =
                subscribers(line.replace("SIM", SIM).replace("NEW", NEW).replace("KEY", K));

        assertThat(outcome.err()).startsWith("epc: ").contains(message).hasLineCount(1);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(terminal.json("subscribers list")).isEqualTo(before);
    }

    @Test
    void barringOrDeletingAnAttachedSubscriberDetachesIt() {
        terminal.withCoreUp(() -> {
            assertThat(whileAttached("001010000000001", "set 001010000000001 --barred"))
                    .contains("Its MME has the change");
            assertThat(whileAttached("001010000000002", "delete 001010000000002"))
                    .contains("Cancelled", "Deleted");
        });

        assertThat(imsis()).doesNotContain("001010000000002");
    }

    /** Runs the command once the UE has attached, and expects the UE to be detached. Gives what the command said. */
    private String whileAttached(String imsi, String command) {
        Script script = new Script("withdrawal", Scenario.of(Yaml.parse("""
                ues:
                  phone: {imsi: %s}
                steps:
                  - attach: phone
                  - ping: phone
                  - expect: {messages: [DetachRequest, DetachAccept], within: 60s}
                  - expect: {ue: phone, has: {state: detached}}
                """.formatted(imsi), "withdrawal.yaml")));
        List<Outcome> outcomes = new ArrayList<>();
        ScenarioRun.Verdict verdict = new LivePlayer(terminal.state, terminal.deployment, new CaptureFile(null))
                .play(script, 1, step -> {
                    if (step.startsWith("ping")) {
                        outcomes.add(terminal.epc("subscribers " + command));
                    }
                });
        assertThat(verdict.failure()).isNull();
        return outcomes.getFirst().successfulOut();
    }

    @Nested
    @OnEachDbms
    class Stored {
        Stored(Dbms dbms, @TempDir Path own) throws IOException {
            terminal = new Terminal(dbms, own);
        }

        @Test
        void aSubscriberIsStoredAsGivenAndShownWithoutItsKeys() {
            Outcome added = subscribers("add " + NEW + " --k " + K + " --op " + OP + " --amf 9001 --sqn 0x20"
                    + " --msisdn +15550100 --barred --ambr 10Mbps/50Mbps --apn internet --qci 7 --priority 3"
                    + " --apn-ambr 5Mbps --address 10.45.200.1 --prefix fd70:6563:a2d:c801::/64");

            assertThat(added).isEqualTo(new Outcome(0, "Added IMSI " + NEW + ".\n", ""));
            assertThat(show(NEW)).isEqualTo(Terminal.parse("""
                {"imsi": "001010000005000", "msisdn": "15550100", "barred": true, "algorithm": "milenage",
                 "testKeys": false, "hasSipPassword": false, "amf": "9001",
                 "sqn": "32", "ambr": {"uplink": "10Mbps", "downlink": "50Mbps"},
                 "apns": [{"apn": "internet", "type": "ipv4v6", "qci": "7", "prefix": "fd70:6563:a2d:c801::/64",
                           "arp": {"priority": 3, "mayPreempt": false, "preemptable": true},
                           "apnAmbr": {"uplink": "5Mbps", "downlink": "5Mbps"}, "address": "10.45.200.1"}]}"""));
            assertThat(terminal.json("subscribers list").get(3)).isEqualTo(show(NEW));
            assertThat(subscribers("list").out())
                    .contains(NEW, "15550100", "internet (10.45.200.1)")
                    .hasLineCount(5);
            assertThat(subscribers("show " + NEW).out()).contains("its own", "internet (default)", "10.45.200.1");
            try (SubscriberStore store = store()) {
                assertThat(store.find(new Imsi(NEW)).orElseThrow().credentials())
                        .isEqualTo(new Credentials(AkaAlgorithm.MILENAGE, Key.parse(K), Key.parse(OPC)));
            }
        }

        @Test
        void aSipPasswordIsKeptUntilAnEmptyOneRemovesItAndIsNeverShown() {
            subscribers("add " + NEW + " --sip-password 0123sesame").successfulOut();
            subscribers("set " + NEW + " --qci 6").successfulOut();
            try (SubscriberStore store = store()) {
                Subscriber stored = store.find(new Imsi(NEW)).orElseThrow();
                assertThat(stored.sipPassword()).isEqualTo(new Password("0123sesame"));
                assertThat(stored.toString()).doesNotContain("sesame");
            }
            assertThat(subscribers("show " + NEW).out())
                    .containsPattern("SIP password +set")
                    .doesNotContain("sesame");
            assertThat(subscribers("list --json").out()).doesNotContain("sesame");

            subscribers("set " + NEW + " --sip-password=").successfulOut();
            assertThat(show(NEW).path("hasSipPassword").asBoolean(true)).isFalse();
        }

        @Test
        void aListRunsOverSeveralPagesInOrder() {
            subscribers("add " + NEW + " --count 997").successfulOut();

            assertThat(imsis()).hasSize(1000).isSorted().doesNotHaveDuplicates().endsWith("001010000005996");
            assertThat(subscribers("list").out()).hasLineCount(1001);
        }

        @Test
        void anEmptyStoreIsAnEmptyArray() {
            assertThat(subscribers("list --json --set lab.subscribers=0").out()).isEqualTo("[]\n");
        }

        @Test
        void setChangesOnlyWhatItIsGiven() {
            subscribers("set " + SIM + " --sqn 64 --barred=true").successfulOut();
            subscribers("set --barred " + SIM).successfulOut();
            subscribers("set " + SIM + " --barred=false --qci 6").successfulOut();

            JsonNode sim = show(SIM);
            assertThat(sim.path("sqn").asString()).isEqualTo("64");
            assertThat(sim.path("barred").asBoolean()).isFalse();
            assertThat(sim.findValuesAsString("apn")).containsExactly("internet", "ims");
            assertThat(sim.findValuesAsString("qci")).containsExactly("6", "9");
        }

        @Test
        void namedApnsReplaceTheListAndKeepTheirSettings() {
            subscribers("set " + SIM + " --qci 6").successfulOut();
            subscribers("set " + SIM + " --apn ims --apn internet --priority 2").successfulOut();

            assertThat(show(SIM).findValuesAsString("apn")).containsExactly("ims", "internet");
            assertThat(show(SIM).findValuesAsString("qci")).containsExactly("9", "6");
            assertThat(show(SIM).findValuesAsString("priority")).containsExactly("2", "2");
        }

        @Test
        void aStaticAddressBelongsToOneSubscriberUntilItIsFreed() {
            subscribers("set " + SIM + " --address 10.45.200.1").successfulOut();
            subscribers("set " + SIM + " --address 10.45.200.1").successfulOut();
            assertThat(subscribers("add " + NEW + " --address 10.45.200.1").err())
                    .contains("static address of IMSI " + SIM);

            subscribers("set " + SIM + " --address 0.0.0.0").successfulOut();
            subscribers("add " + NEW + " --address 10.45.200.1").successfulOut();
        }

        @Test
        void deleteTakesSeveral() {
            subscribers("delete " + SIM + " 001010000000003 " + SIM).successfulOut();

            assertThat(imsis()).containsExactly("001010000000002");
        }

        @Test
        void aRegistrationLeftByACoreThatIsDownIsNoObstacle() {
            subscribers("list").successfulOut();
            try (SubscriberStore store = store()) {
                store.setServingMme(new Imsi(SIM), "mme.example");
            }

            assertThat(show(SIM).path("servingMme").asString()).isEqualTo("mme.example");
            assertThat(subscribers("delete " + SIM))
                    .isEqualTo(new Outcome(
                            0, "Deleted IMSI " + SIM + ".\n", terminal.untold("the HSS", "when a UE next attaches")));
            assertThat(imsis()).doesNotContain(SIM);
        }
    }
}
