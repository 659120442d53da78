package pecan.runtime.config;

import java.util.List;
import java.util.Map;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.qos.ServiceClass;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;

/** One entry of {@code pcrf.links}: a part of the transport network that calls share. */
public record LinkConfig(
        @Doc("The tracking areas whose UEs use it. By default, all.") @Range(min = 0, max = 65535)
        List<Integer> tacs,

        @Doc("Makes it a transit link, to the UEs at these addresses. Only an end-to-end reservation takes from it.")
        List<IpPrefix> to,

        @Doc("What can be reserved of each class: voice or live-video. A class that is not named has no limit.")
        Map<ServiceClass, RatePair> capacity) {}
