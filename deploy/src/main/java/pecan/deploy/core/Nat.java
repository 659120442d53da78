package pecan.deploy.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofSeconds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.world.UnavailableException;

/**
 * Masquerades a P-GW's pools behind this machine's addresses. The nftables table belongs to an nft process whose input
 * this one holds open, so the kernel removes it however this process ends.
 */
public final class Nat implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Nat.class);
    private static final Path FORWARDING = Path.of("/proc/sys/net/ipv4/ip_forward");

    private final Process nft;
    private final boolean wasForwarding;

    public Nat(NodeConfig pgw) {
        String device = pgw.config().pgw().tun();
        String table = "pecan_" + device.replaceAll("\\W", "_");
        String rules = pgw.core().networks().stream()
                .filter(network -> network.pgw().name().equals(pgw.name()))
                .flatMap(network -> Stream.of(
                        "ip saddr " + network.config().pool(),
                        "ip6 saddr " + network.config().ipv6Pool()))
                .map(pool -> pool + " oifname != \"" + device + "\" masquerade; ")
                .collect(Collectors.joining());
        String definition = "table inet " + table
                + " { flags owner; chain postrouting { type nat hook postrouting priority srcnat; " + rules + "}; }";
        try {
            Programs.run("nft", "--check", definition);
        } catch (UnavailableException e) {
            throw new UnavailableException(
                    "pgw.nat needs CAP_NET_ADMIN, nftables 1.0 and Linux 5.12 with NAT: " + e.getMessage());
        }
        nft = Programs.start(new ProcessBuilder("nft", "--interactive")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD));
        try {
            nft.getOutputStream().write((definition + "\n").getBytes(UTF_8));
            nft.getOutputStream().flush();
            if (!Processes.await(() -> tables().contains("table inet " + table), ofSeconds(10))) {
                throw new IOException("nft has not made the table " + table);
            }
            wasForwarding = Files.readString(FORWARDING).strip().equals("1");
            if (!wasForwarding) {
                Files.writeString(FORWARDING, "1");
            }
        } catch (IOException e) {
            nft.destroy();
            throw new UnavailableException("pgw.nat cannot be set up: " + FileErrors.describe(e));
        }
    }

    @Override
    public void close() {
        nft.destroy();
        nft.onExit().join();
        try {
            // Another P-GW may still need it.
            if (!wasForwarding && tables().stream().noneMatch(table -> table.contains(" pecan_"))) {
                Files.writeString(FORWARDING, "0");
            }
        } catch (IOException e) {
            LOG.warn("IPv4 forwarding stays on: {}", FileErrors.describe(e));
        }
    }

    private static List<String> tables() {
        return Programs.run("nft", "list", "tables").lines().toList();
    }
}
