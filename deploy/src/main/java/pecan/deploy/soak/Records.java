package pecan.deploy.soak;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.StateFolder;
import pecan.ofcs.CdrStore;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;
import pecan.runtime.admin.OfcsApi;
import pecan.runtime.config.Config;

/** The OFCS's records at the end of a soak, in its store and in its files. */
final class Records {
    private static final OfcsApi.Filter ALL = new OfcsApi.Filter(null, null, null, null, null, null);
    private static final int PAGE = 1000;

    private record Payer(Cdr.Type type, @Nullable Imsi imsi) {}

    private final Map<Payer, Long> bytes = new HashMap<>();
    private final Map<Ipv4Address, BitSet> numbers = new HashMap<>();
    private final List<String> faults = new ArrayList<>();
    private long count;

    static Records inStore(StateFolder state, Config config) {
        Records records = new Records();
        try (CdrStore store = new CdrStore(state.storage(config))) {
            Stream.iterate(
                            store.page(ALL, 0, PAGE),
                            page -> !page.isEmpty(),
                            page -> store.page(ALL, page.getLast().id(), PAGE))
                    .forEach(page -> page.forEach(stored -> records.add(stored.cdr())));
        }
        return records;
    }

    /** Reads them as a billing system would, by TS 32.297 §6.1. A name that starts with a dot is a draft. */
    static Records inFiles(StateFolder state) {
        Records records = new Records();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(state.path().resolve("cdr"), "[!.]*")) {
            for (Path file : files) {
                OctetReader in = Octets.wrap(Files.readAllBytes(file)).reader();
                in.skip(Integer.BYTES);
                in.skip(in.i32() - 2 * Integer.BYTES);
                while (in.remaining() > 0) {
                    int length = in.u16();
                    in.skip(3);
                    records.add(Cdr.decode(in.octets(length)));
                }
            }
        } catch (IOException | MalformedException e) {
            records.faults.add("they cannot be read: " + e.getMessage());
        }
        return records;
    }

    void add(Cdr cdr) {
        count++;
        bytes.merge(new Payer(cdr.type(), cdr.imsi()), cdr.uplinkBytes() + cdr.downlinkBytes(), Long::sum);
        BitSet seen = numbers.computeIfAbsent(cdr.gateway(), _ -> new BitSet());
        int number = Math.toIntExact(requireNonNull(cdr.localSequence()));
        if (seen.get(number)) {
            faults.add("record " + number + " of " + cdr.gateway() + " is there twice");
        }
        seen.set(number);
    }

    long count() {
        return count;
    }

    long bytes(Cdr.Type type, Imsi imsi) {
        return bytes.getOrDefault(new Payer(type, imsi), 0L);
    }

    /** @param acknowledged for each gateway, the number up to which the OFCS has told it that it has its records */
    List<String> check(Map<Ipv4Address, Long> acknowledged) {
        List<String> found = new ArrayList<>(faults);
        acknowledged.forEach((gateway, last) -> {
            int missing = numbers.getOrDefault(gateway, new BitSet()).nextClearBit(1);
            if (missing <= last) {
                found.add("record " + missing + " of " + gateway + " was acknowledged, and is missing");
            }
        });
        return found;
    }
}
