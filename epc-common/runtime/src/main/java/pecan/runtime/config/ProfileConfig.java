package pecan.runtime.config;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.ByteCount;
import pecan.protocols.qos.Qci;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Range;

/** A policy profile: all that the PCRF grants one PDN connection. */
public record ProfileConfig(
        @Doc("The default bearer's QCI, one without a guaranteed rate. By default, as subscribed.") @Nullable
        Qci qci,

        @Doc("The default bearer's ARP priority; 1 is the highest. By default, as subscribed.")
        @Range(min = 1, max = 15)
        @Nullable
        Integer priority,

        @Doc("The APN-AMBR: one rate for both ways, or uplink/downlink. By default, as subscribed.") @Nullable
        RatePair ambr,

        @Doc("The names of its rules, from pcrf.rules or pgw.rules.")
        List<Located<String>> rules,

        @Doc("Whether traffic needs credit from the OCS, where its rule does not say.") @Default("false")
        boolean online,

        @Doc("A volume after which another profile applies.") @Nullable
        Allowance allowance,

        @Doc("Places where another profile applies. The first that holds the UE counts.")
        List<Area> areas,

        @Doc("The bearer resources that a UE may ask for.") UeRequests ueRequests,

        @Doc("The media that a call server, or another application function, may ask for.")
        Media media) {
    public ProfileConfig {
        if (qci != null) {
            qci.requireDefaultBearerClass();
        }
    }

    public record Allowance(
            @Doc("The bytes, up and down together, that a subscriber may use on an APN.")
            ByteCount bytes,

            @Doc("The profile that applies from then on.") Located<String> then) {}

    public record Area(
            @Doc("Its tracking area codes.") @Range(min = 0, max = 65535)
            List<Integer> tacs,

            @Doc("The profile that applies there.") Located<String> profile) {
        public Area {
            if (tacs.isEmpty()) {
                throw new IllegalArgumentException("an area needs tacs");
            }
        }
    }

    public record UeRequests(
            @Doc("The QCIs that it may ask for. An empty list refuses every request.")
            @Default("[1, 2, 3, 4, 5, 6, 7, 8, 9]")
            List<Qci> qcis,

            @Doc("The most guaranteed rate, for all its requests on one PDN connection together.") @Default("1Mbps")
            RatePair gbr,

            @Doc("The ARP priority of such bearers. By default, the default bearer's whole ARP.")
            @Range(min = 1, max = 15)
            @Nullable
            Integer priority,

            @Doc("Added to the UE's own precedence, 0 to 255, to give the rule's.")
            @Default("1000")
            @Range(min = 0, max = 65280)
            int precedence) {}

    public record Media(
            @Doc("Whether audio is allowed.") @Default("true")
            boolean audio,

            @Doc("Whether video is allowed.") @Default("true")
            boolean video,

            @Doc("The most guaranteed rate, for all media of one PDN connection together.") @Default("4Mbps")
            RatePair gbr,

            @Doc("The ARP priority of their bearers, which also counts on the transport links.")
            @Default("4")
            @Range(min = 1, max = 15)
            int priority,

            @Doc("Whether they may displace media of a lower priority.") @Default("false")
            boolean mayPreempt) {
        public Arp arp() {
            return new Arp(priority, mayPreempt, true);
        }
    }

    /** The profiles that may apply in its place. */
    public List<Located<String>> successors() {
        List<Located<String>> names = new ArrayList<>();
        areas.forEach(area -> names.add(area.profile()));
        if (allowance != null) {
            names.add(allowance.then());
        }
        return names;
    }
}
