package pecan.sim.scenario;

import static java.time.Duration.ofMillis;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.Imsi;
import pecan.protocols.nas.ie.Edrx;
import pecan.protocols.nas.ie.UeNetworkCapability;
import pecan.protocols.security.AkaAlgorithm;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Credentials;
import pecan.protocols.security.Integrity;
import pecan.protocols.security.Key;
import pecan.protocols.security.Sqn;
import pecan.protocols.sip.Terminal;
import pecan.runtime.config.Config;
import pecan.runtime.config.LabConfig;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;
import pecan.runtime.document.Shorthand;
import pecan.runtime.subscriber.Subscriber;
import pecan.runtime.subscriber.SubscriberSpec;
import pecan.sim.ue.PowerSaving;
import pecan.sim.ue.UeProfile;

/** One entry of {@code ues}: a device and its SIM. */
public record UeSpec(
        @Doc("The SIM's IMSI. By default the nth UE has the nth test SIM.") @Shorthand @Nullable
        Imsi imsi,

        @Doc("The SIM's K. By default that of the scenario's subscriber, or else the test key.") @Nullable
        Key k,

        @Doc("The SIM's OPc, likewise.") @Nullable Key opc,
        @Doc("The SIM's OP, in place of OPc.") @Nullable Key op,
        @Doc("The SIM's algorithm, likewise.") @Nullable AkaAlgorithm algorithm,

        @Doc("The highest sequence number that the SIM has seen.") @Default("0")
        Sqn sqn,

        @Doc("The device's IMEISV.") @Nullable Imeisv imeisv,

        @Doc("A GUTI from an earlier life, as PLMN-group-code-TMSI.") @Nullable
        Guti guti,

        @Doc("The ciphering algorithms that it supports.") @Default("eea0,eea1,eea2,eea3")
        List<Ciphering> ciphering,

        @Doc("The integrity algorithms that it supports.") @Default("eia1,eia2,eia3")
        List<Integrity> integrity,

        @Doc("About how many octets its radio capability has.") @Default("0") @Range(min = 0, max = 65000)
        int radioCapability,

        @Doc("Asks for power saving mode with this active time (T3324).") @Nullable
        Duration activeTime,

        @Doc("With power saving mode, asks for this time between periodic updates.") @Nullable
        Duration periodicUpdate,

        @Doc("Asks for extended DRX with the nearest cycle to this, from 5.12s to 2621.44s.") @Nullable
        Duration edrxCycle,

        @Doc("What its phone says about QoS in a call: nothing, preconditions, or also its own requests for bearers.")
        @Default("transport")
        Terminal terminal,

        @Doc("Makes it a group of so many UEs, with IMSIs that count up. A step that names it acts on them all.")
        @Default("1")
        @Range(min = 1, max = 100_000)
        int count) {

    /** A test type allocation code, TS 23.003 §6.2.1. */
    private static final String TEST_TAC = "00101000";

    private static final Duration PAGING_WINDOW = ofMillis(2560);

    public UeSpec {
        if (op != null && opc != null) {
            throw new IllegalArgumentException("give op or opc, not both");
        }
    }

    /**
     * @param number which of the scenario's UEs this is, from 1
     * @param member which of its group, from 0
     */
    public UeProfile profile(int number, int member, Config config, List<SubscriberSpec> subscribers) {
        List<SubscriberSpec> sims = config.sim().sims();
        if (imsi == null && !sims.isEmpty() && number > sims.size()) {
            throw new BadInputException("there are more UEs than the " + sims.size() + " SIMs of --sims or sim.sims");
        }
        Imsi identity = imsi != null
                ? imsi.plus(member)
                : sims.isEmpty()
                        ? LabConfig.imsi(config.network().plmn(), number)
                        : sims.get(number - 1).imsi();
        Subscriber issued = Stream.concat(subscribers.stream(), sims.stream())
                .filter(spec -> spec.imsi().equals(identity))
                .findFirst()
                .map(spec -> spec.create(config))
                .orElse(Subscriber.lab(identity, config));
        Credentials card = SubscriberSpec.change(issued.credentials(), algorithm, k, op, opc);
        Imeisv device = imeisv != null
                ? imeisv
                : new Imeisv(String.format(Locale.ROOT, "%s%06d01", TEST_TAC, number % 1_000_000));
        return new UeProfile(
                identity,
                card,
                sqn,
                device,
                guti,
                UeNetworkCapability.of(Set.copyOf(ciphering), Set.copyOf(integrity)),
                null,
                radioCapability,
                new PowerSaving(
                        activeTime, periodicUpdate, edrxCycle == null ? null : Edrx.nearest(edrxCycle, PAGING_WINDOW)));
    }
}
