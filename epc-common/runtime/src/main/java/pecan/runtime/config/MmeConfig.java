package pecan.runtime.config;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.nas.ie.TaiList;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;

/** The section {@code mme}. */
public record MmeConfig(
        @Doc("The MME's address for S11, S6a and, by default, S1.") @Default("127.0.0.2")
        Ipv4Address address,

        @Doc("The address that eNBs connect to, if it is another.") @Nullable
        Ipv4Address s1Address,

        @Doc(
                "The SCTP carriers that it listens on: udp, and one of kernel, raw and auto, which is either where it can be had.")
        @Default("udp,auto")
        List<SctpCarrier> sctp,

        @Doc("The MME group id in its GUMMEI.") @Default("1") @Range(min = 0, max = 65535)
        int group,

        @Doc("The MME code in its GUMMEI.") @Default("1") @Range(min = 0, max = 255)
        int code,

        @Doc("The relative capacity that eNBs are told.") @Default("255") @Range(min = 0, max = 255)
        int capacity,

        @Doc("The tracking area codes served. By default, all.") @Range(min = 0, max = 65535)
        List<Integer> tacs,

        @Doc("NAS integrity algorithms, in order of preference.") @Default("eia2,eia1,eia3")
        List<Integrity> integrity,

        @Doc("NAS ciphering algorithms, in order of preference.") @Default("eea0,eea2,eea1,eea3")
        List<Ciphering> ciphering,

        @Doc("Devices that may not attach: a type allocation code (8 digits), an IMEI (14 or 15) or an IMEISV (16).")
        List<DevicePattern> deniedDevices,

        @Doc(
                "Asks the equipment register over S13 at each attach. lenient refuses prohibited devices; strict also unknown ones, and all while it is silent.")
        @Default("off")
        EquipmentCheck equipmentCheck,

        @Doc("How S-GWs, P-GWs and other MMEs are found: in the configuration, or by dns.") @Default("configuration")
        Directory selection,

        @Doc("More addresses from which MMEs may ask for a UE's context, beside those of the configured MMEs.")
        List<Ipv4Prefix> s10Peers,

        @Doc("Gives the default APN to a UE that asks for one it may not use, instead of a reject.") @Default("false")
        boolean apnFallback,

        @Doc("Groups of tracking area codes. A UE is registered in, and paged over, the whole group of its own.")
        List<List<Integer>> taiLists,

        @Doc("How often a UE is paged before it counts as not responding.") @Default("3") @Range(min = 1, max = 20)
        int pagingAttempts,

        @Doc("Grants power saving mode to a UE that asks.") @Default("true")
        boolean psm,

        @Doc("Grants extended idle-mode DRX to a UE that asks.") @Default("true")
        boolean edrx,

        @Doc("The most UEs that it keeps, attached or not. A further one's attach is rejected for congestion.")
        @Default("10000000")
        @Range(min = 1)
        int maxUes,

        @Doc(
                "When \"epc node\" is told to stop, the longest that it spends moving its UEs to the other MMEs; off stops at once.")
        @Default("off")
        Optional<Duration> drain,

        OverloadControl overload,
        Timers timers) {

    public MmeConfig {
        drain.ifPresent(Positive::require);
        if (integrity.isEmpty() || integrity.contains(Integrity.EIA0)) {
            throw new IllegalArgumentException(
                    "integrity needs at least one of eia1, eia2 and eia3; eia0 is for emergency calls only");
        }
        if (taiLists.stream()
                .anyMatch(codes ->
                        codes.size() > TaiList.MOST_TAIS || codes.stream().anyMatch(tac -> tac < 0 || tac > 0xffff))) {
            throw new IllegalArgumentException(
                    "each of tai-lists takes up to " + TaiList.MOST_TAIS + " codes from 0 to 65535");
        }
        if (sctp.isEmpty()
                || Collections.frequency(sctp, SctpCarrier.UDP) > 1
                || sctp.stream().filter(carrier -> carrier != SctpCarrier.UDP).count() > 1) {
            throw new IllegalArgumentException("sctp takes udp, or one of kernel, raw and auto, or both");
        }
        if (ciphering.isEmpty()) {
            throw new IllegalArgumentException("ciphering needs at least one of eea0, eea1, eea2 and eea3");
        }
    }

    public Ipv4Address s1() {
        return s1Address != null ? s1Address : address;
    }

    public boolean serves(int tac) {
        return tacs.isEmpty() || tacs.contains(tac);
    }

    /** The defaults are those of TS 24.301 §10. */
    public record Timers(
            @Doc("Between a UE's periodic tracking area updates.") @Default("54min")
            Duration t3412,

            @Doc("The wait for Detach Accept.") @Default("6s")
            Duration t3422,

            @Doc("The wait for a UE to confirm an accept or a new GUTI.") @Default("6s")
            Duration t3450,

            @Doc("The wait for an answer to authentication or security mode.") @Default("6s")
            Duration t3460,

            @Doc("The wait for Identity Response.") @Default("6s")
            Duration t3470,

            @Doc("The wait for ESM Information Response.") @Default("4s")
            Duration t3489,

            @Doc("The wait for an eNB's answer.") @Default("10s")
            Duration s1,

            @Doc("How long a detached UE's GUTI and keys are kept before the purge.") @Default("1d")
            Duration purge,

            @Doc("The wait for an answer to paging.") @Default("4s")
            Duration t3413,

            @Doc("The wait for an answer to a bearer's activation.") @Default("8s")
            Duration t3485,

            @Doc("The wait for an answer to a bearer's modification.") @Default("8s")
            Duration t3486,

            @Doc("The wait for an answer to a bearer's deactivation.") @Default("8s")
            Duration t3495,

            @Doc("How much longer than T3412 an idle UE may be silent before it is no longer paged.") @Default("4min")
            Duration mobileReachable,

            @Doc("How long after that it is detached.") @Default("58min")
            Duration implicitDetach,

            @Doc("How long the source side of a handover is kept, for the packets still on their way.") @Default("1s")
            Duration handoverRelease,

            @Doc("The longest back-off for a UE that is rejected in overload. Each gets from half of it to all.")
            @Default("1min")
            Duration t3346) {
        public Timers {
            Positive.require(t3422, t3450, t3460, t3470, t3489, s1, t3413, t3485, t3486, t3495, handoverRelease);
            if (t3412.compareTo(ofSeconds(2)) < 0 || t3412.compareTo(ofMinutes(186)) > 0) {
                throw new IllegalArgumentException("t3412 must be from 2s to 186min, which is all that NAS can say");
            }
            if (t3346.compareTo(ofSeconds(4)) < 0 || t3346.compareTo(ofMinutes(186)) > 0) {
                throw new IllegalArgumentException("t3346 must be from 4s to 186min");
            }
        }
    }

    /** The section {@code mme.overload}. */
    public record OverloadControl(
            @Doc("Has attaches take turns, and sheds those that the core has no capacity for.") @Default("true")
            boolean enabled,

            @Doc(
                    "Fewer attaches run at once while even the quickest answer of the HSS or the gateways takes longer than this.")
            @Default("200ms")
            Duration delay) {
        public OverloadControl {
            Positive.require(delay);
        }
    }

    /** What the MME does with the equipment register's answer. */
    public enum EquipmentCheck {
        OFF,
        LENIENT,
        STRICT
    }

    /** Where the MME learns of the other nodes. */
    public enum Directory {
        CONFIGURATION,
        DNS
    }
}
