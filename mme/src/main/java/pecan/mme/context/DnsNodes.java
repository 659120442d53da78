package pecan.mme.context;

import java.util.List;
import java.util.Locale;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.dns.Resolver;
import pecan.runtime.dns.ServiceDirectory;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** The nodes that the DNS has: the procedures of TS 29.303 §5, with the names of TS 23.003 §19.4. */
final class DnsNodes implements Selection.Source {
    private final ServiceDirectory dns;
    private final Plmn own;

    DnsNodes(Environment env, NodeConfig self) {
        dns = new ServiceDirectory(env, new Resolver(env, self));
        own = self.config().network().plmn();
    }

    /** An S-GW of ours has one address for S11, S5 and S8, so a zone may name it by any of them. */
    @Override
    public Step<List<Ipv4Address>> sgws(Tai tai) {
        return find(nameOf(tai), "x-3gpp-sgw", "x-s11")
                .then(found -> found.isEmpty() ? find(nameOf(tai), "x-3gpp-sgw", "x-s5-gtp") : Step.of(found));
    }

    @Override
    public Step<List<Ipv4Address>> pgws(Apn apn, Plmn home) {
        return find(apn + ".apn." + home.realm(), "x-3gpp-pgw", home.equals(own) ? "x-s5-gtp" : "x-s8-gtp");
    }

    @Override
    public Step<List<Ipv4Address>> mmes(Gummei gummei) {
        return find(
                String.format(
                        Locale.ROOT,
                        "mmec%02x.mmegi%04x.mme.%s",
                        gummei.code(),
                        gummei.groupId(),
                        gummei.plmn().realm()),
                "x-3gpp-mme",
                "x-s10");
    }

    @Override
    public Step<List<Ipv4Address>> mmes(Tai tai) {
        return find(nameOf(tai), "x-3gpp-mme", "x-s10");
    }

    @Override
    public String cureForNoSgw(Tai tai) {
        return "give " + nameOf(tai) + " a NAPTR record for x-3gpp-sgw:x-s11";
    }

    private static String nameOf(Tai tai) {
        return String.format(
                Locale.ROOT,
                "tac-lb%02x.tac-hb%02x.tac.%s",
                tai.tac() & 0xff,
                tai.tac() >> 8,
                tai.plmn().realm());
    }

    private Step<List<Ipv4Address>> find(String name, String node, String protocol) {
        return dns.find(
                        name,
                        service -> service.startsWith(node + ":") && (service + ":").contains(":" + protocol + ":"))
                .map(servers ->
                        servers.stream().map(ServiceDirectory.Server::address).toList());
    }
}
