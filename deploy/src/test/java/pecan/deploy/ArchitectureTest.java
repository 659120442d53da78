package pecan.deploy;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("pecan");
    private static final List<String> NODES = List.of(
            "pecan.mme..",
            "pecan.sgw..",
            "pecan.pgw..",
            "pecan.hss..",
            "pecan.pcrf..",
            "pecan.dra..",
            "pecan.ims..",
            "pecan.ofcs..",
            "pecan.sim..");

    /** What runs in both worlds. The load generator is live only, and has a thread of its own. */
    private static final String[] BOTH_WORLDS = Stream.concat(
                    NODES.stream(),
                    Stream.of(
                            "pecan.ocs..",
                            "pecan.protocols..",
                            "pecan.runtime.gtp..",
                            "pecan.runtime.diameter..",
                            "pecan.runtime.dns..",
                            "pecan.runtime.sctp..",
                            "pecan.runtime.step..",
                            "pecan.runtime.world..",
                            "pecan.userplane.charging..",
                            "pecan.userplane.gateway.."))
            .toArray(String[]::new);

    @Test
    void nodesKnowNeitherEachOtherNorDeploy() {
        for (String node : NODES) {
            String[] others = Stream.concat(
                            NODES.stream().filter(other -> !other.equals(node)), Stream.of("pecan.deploy.."))
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(node)
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(others)
                    .check(CLASSES);
        }
    }

    /** It shares its node with the OFCS. */
    @Test
    void theOcsKnowsNoOtherNode() {
        noClasses()
                .that()
                .resideInAPackage("pecan.ocs..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(NODES.stream()
                        .filter(node -> !node.equals("pecan.ofcs.."))
                        .toArray(String[]::new))
                .check(CLASSES);
    }

    @Test
    void protocolsStandAlone() {
        noClasses()
                .that()
                .resideInAPackage("pecan.protocols..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("pecan.runtime..", "pecan.userplane..", "java.io..", "java.nio.file..")
                .check(CLASSES);
    }

    @Test
    void nodeCodeHasNoSocketsOrThreads() {
        noClasses()
                .that()
                .resideInAnyPackage(BOTH_WORLDS)
                .and()
                .resideOutsideOfPackages("pecan.sim.load..", "pecan.hss.store..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.net..",
                        "java.nio.channels..",
                        "java.lang.foreign..",
                        "java.util.concurrent..",
                        "io.netty..",
                        "pecan.runtime.live..",
                        "pecan.runtime.virtual..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class, java.util.Timer.class)
                .check(CLASSES);
    }

    @Test
    void nodeCodeHasNoWallClockOrUnseededRandomSource() {
        Set<String> forbidden = Set.of(
                "now",
                "nanoTime",
                "currentTimeMillis",
                "random",
                "randomUUID",
                "getDefault",
                "systemUTC",
                "systemDefaultZone");
        noClasses()
                .that()
                .resideInAnyPackage(BOTH_WORLDS)
                .and()
                .resideOutsideOfPackage("pecan.sim.load..")
                .should()
                .callMethodWhere(com.tngtech.archunit.base.DescribedPredicate.describe(
                        "reads the JDK's clock or luck",
                        call -> call.getTargetOwner().getPackageName().startsWith("java.")
                                && forbidden.contains(call.getName())))
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Random.class, SplittableRandom.class, java.security.SecureRandom.class)
                .check(CLASSES);
    }
}
