package pecan.runtime.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pecan.protocols.identity.Plmn;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.document.Located;
import pecan.runtime.document.Node;
import pecan.runtime.document.Yaml;

/**
 * One node of a core, with the configuration as that node sees it: the section of its kind is its own.
 *
 * @param index its place among the nodes of its kind, from 0
 */
public record NodeConfig(String name, NodeKind kind, int index, Config config, Deployment core) {

    public Ipv4Address address() {
        return addresses().values().iterator().next();
    }

    /** Each address that the node binds, by its key in the node's section. The main one is first. */
    public Map<String, Ipv4Address> addresses() {
        return switch (kind) {
            case HSS -> Map.of("address", config.hss().address());
            case PCRF -> Map.of("address", config.pcrf().address());
            case OCS_OFCS -> Map.of("address", config.ocsOfcs().address());
            case DRA -> Map.of("address", config.dra().address());
            case IMS -> Map.of("address", config.ims().address());
            case PGW -> Map.of("address", config.pgw().address());
            case SGW ->
                both(config.sgw().address(), "user-address", config.sgw().user());
            case MME -> both(config.mme().address(), "s1-address", config.mme().s1());
        };
    }

    /** Where commands reach its admin port. */
    public Endpoint admin() {
        Located<Ipv4Address> address = config.admin().addresses().get(name);
        return address == null ? loopbackAdmin() : address.value().port(ProcessApi.PORT);
    }

    /** Whether {@code admin.addresses} names it. */
    public boolean hasAdminAddress() {
        return config.admin().addresses().containsKey(name);
    }

    /** Where its admin port always listens: on the node's own address, unless that would expose it. */
    public Endpoint loopbackAdmin() {
        return (address().isLoopback() ? address() : kind.defaultAddress(index)).port(ProcessApi.PORT);
    }

    /** Whether it is someone else's, which this core only talks to. */
    public boolean isExternal() {
        return isAmong(config.external());
    }

    /** The network that it belongs to: this one, or a roaming partner's. */
    public Plmn plmn() {
        return config.partners().entrySet().stream()
                .filter(partner -> isAmong(partner.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(config.network().plmn());
    }

    public String realm() {
        return config.realmOf(plmn());
    }

    public String diameterHost() {
        return name + "." + realm();
    }

    /** A gateway's second Diameter identity, under which it sends accounting. */
    public String accountingHost() {
        return "rf." + diameterHost();
    }

    /** A layer of configuration that gives one of this node's own keys a value. */
    Node setting(String key, Object value) {
        String section = "{" + key + ": " + value + "}";
        return Yaml.parse(
                index == 0 ? name + ": " + section : kind.furtherKey() + ": {" + name + ": " + section + "}",
                name + "." + key);
    }

    private boolean isAmong(List<Located<String>> names) {
        return names.stream().anyMatch(listed -> listed.value().equals(name));
    }

    private static Map<String, Ipv4Address> both(Ipv4Address main, String otherKey, Ipv4Address other) {
        Map<String, Ipv4Address> addresses = new LinkedHashMap<>();
        addresses.put("address", main);
        addresses.put(otherKey, other);
        return addresses;
    }
}
