package pecan.deploy;

import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.Volume;
import io.fabric8.kubernetes.api.model.VolumeMount;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.fabric8.openshift.api.model.miscellaneous.cncf.cni.v1.NetworkAttachmentDefinition;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.Yaml;
import pecan.testing.Prerequisites;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.JacksonAnnotationIntrospector;
import tools.jackson.databind.json.JsonMapper;

/** The files under deploy/containers. labs/cluster runs them. */
class ManifestsTest {
    private static final Path FOLDER = Prerequisites.root().resolve("deploy/containers");
    private static final String NETWORKS = "k8s.v1.cni.cncf.io/networks";
    private static final List<HasMetadata> MODELS =
            List.of(new StatefulSet(), new Service(), new PodDisruptionBudget(), new NetworkAttachmentDefinition());
    /** The model would otherwise keep a field that it does not know. */
    private static final JsonMapper STRICT = JsonMapper.builder()
            .annotationIntrospector(new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(MapperConfig<?> config, Annotated member) {
                    return false;
                }
            })
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .build();

    private final Deployment core = new Deployment(List.of(Yaml.read(FOLDER.resolve("pecan.yaml"))));
    private final JsonNode kustomization = documents(read("kustomization.yaml")).getFirst();
    private final JsonNode services = documents(read("compose.yaml")).getFirst().required("services");

    @Test
    void everyManifestIsAppliedAndFitsTheKubernetesModel() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER.resolve("kubernetes"))) {
            assertThat(texts(kustomization.required("resources")))
                    .containsExactlyInAnyOrderElementsOf(files.map(file -> "kubernetes/" + file.getFileName())
                            .toList());
        }
        assertThat(resources())
                .extracting(HasMetadata::getKind)
                .containsAll(MODELS.stream().map(HasMetadata::getKind).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "readinessProbe, readynessProbe, readynessProbe",
        "mountPath, mountpath, mountpath",
        "minAvailable, minimumAvailable, minimumAvailable",
        "replicas: 1, replicas: one, replicas",
        "policy/v1, policy/v1beta1, policy/v1beta1"
    })
    void aMistakeInAManifestIsRefused(String right, String wrong, String named) {
        String manifest = read("kubernetes/mmes.yaml").replace(right, wrong);

        assertThatThrownBy(() -> documents(manifest).forEach(ManifestsTest::validate))
                .hasMessageContaining(named);
    }

    @Test
    void eachNodeHasAPodWithItsAddressItsProbesAndTimeToDrain() {
        Map<String, PodTemplateSpec> pods = pods();
        assertThat(pods.keySet()).containsExactlyInAnyOrderElementsOf(names());
        assertThat(kustomization.at("/configMapGenerator/0").toString())
                .isEqualTo("{\"name\":\"pecan\",\"files\":[\"pecan.yaml\"]}");
        for (NodeConfig node : core.nodes()) {
            PodTemplateSpec pod = requireNonNull(pods.get(node.name()));
            Container container = pod.getSpec().getContainers().getFirst();
            assertThat(pod.getMetadata().getAnnotations().get(NETWORKS))
                    .contains('"' + node.address().toString() + "/24");
            assertThat(container.getArgs()).containsExactly("node", node.name());
            assertThat(container.getStartupProbe().getExec().getCommand()).isEqualTo(probe("alive", node));
            assertThat(container.getLivenessProbe().getExec().getCommand()).isEqualTo(probe("alive", node));
            assertThat(container.getReadinessProbe().getExec().getCommand()).isEqualTo(probe("ready", node));
            assertThat(container.getVolumeMounts().getFirst())
                    .extracting(VolumeMount::getName, VolumeMount::getMountPath)
                    .containsExactly("config", "/etc/pecan");
            assertThat(pod.getSpec().getVolumes().getFirst())
                    .extracting(Volume::getName, volume -> volume.getConfigMap().getName())
                    .containsExactly("config", "pecan");
            if (node.kind() == NodeKind.MME) {
                assertThat(ofSeconds(pod.getSpec().getTerminationGracePeriodSeconds()))
                        .isGreaterThan(node.config().mme().drain().orElseThrow().plusSeconds(5));
            }
        }
    }

    @Test
    void composeRunsTheSameContainersOnTheSameConfiguration() {
        assertThat(services.propertyNames()).containsExactlyInAnyOrderElementsOf(names());
        pods().forEach((name, pod) -> {
            JsonNode service = services.required(name);
            PodSpec spec = pod.getSpec();
            assertThat(service.required("image").asString())
                    .isEqualTo(spec.getContainers().getFirst().getImage());
            assertThat(texts(service.path("command")))
                    .isEqualTo(spec.getContainers().getFirst().getArgs());
            assertThat(pod.getMetadata().getAnnotations().get(NETWORKS))
                    .contains('"'
                            + service.requiredAt("/networks/core/ipv4_address").asString() + "/24");
            assertThat(service.has("secrets"))
                    .isEqualTo(spec.getVolumes().stream().anyMatch(volume -> volume.getSecret() != null));
            Long grace = spec.getTerminationGracePeriodSeconds();
            assertThat(service.path("stop_grace_period").asString("")).isEqualTo(grace == null ? "" : grace + "s");
        });
        for (NodeConfig node : core.nodes()) {
            JsonNode service = services.required(node.name());
            assertThat(texts(service.required("volumes"))).contains("./pecan.yaml:/etc/pecan/pecan.yaml:ro");
            assertThat(texts(service.requiredAt("/healthcheck/test")))
                    .endsWith(probe("ready", node).toArray(String[]::new));
        }
    }

    private List<String> names() {
        return Stream.concat(core.nodes().stream().map(NodeConfig::name), Stream.of("database"))
                .toList();
    }

    private static List<String> probe(String question, NodeConfig node) {
        return List.of("pecan-probe", question, node.admin().address().toString());
    }

    private Map<String, PodTemplateSpec> pods() {
        return resources().stream()
                .filter(StatefulSet.class::isInstance)
                .map(StatefulSet.class::cast)
                .collect(Collectors.toMap(
                        set -> set.getMetadata().getName(), set -> set.getSpec().getTemplate()));
    }

    private List<HasMetadata> resources() {
        return texts(kustomization.required("resources")).stream()
                .flatMap(file -> documents(read(file)).stream())
                .map(ManifestsTest::validate)
                .toList();
    }

    private static HasMetadata validate(JsonNode document) {
        String version = document.required("apiVersion").asString();
        String kind = document.required("kind").asString();
        HasMetadata model = MODELS.stream()
                .filter(known ->
                        known.getApiVersion().equals(version) && known.getKind().equals(kind))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no model of " + kind + " in " + version));
        return STRICT.treeToValue(document, model.getClass());
    }

    private static List<JsonNode> documents(String yaml) {
        List<JsonNode> documents = new ArrayList<>();
        new Load(LoadSettings.builder().build())
                .loadAllFromString(yaml)
                .forEach(document -> documents.add(STRICT.valueToTree(document)));
        return documents;
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asString).toList();
    }

    private static String read(String file) {
        try {
            return Files.readString(FOLDER.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
