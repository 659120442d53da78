package pecan.junit;

import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives each test a {@link VirtualEpc} of its own, as a parameter of the test and of its {@code @BeforeEach} and
 * {@code @AfterEach} methods. After a test that has passed, it audits the core, and fails the test on any finding.
 *
 * <p>Use it with {@code @ExtendWith}, or for other settings in a field with {@code @RegisterExtension}. It is
 * immutable: each {@code with} method gives a changed copy.
 */
public final class EpcExtension implements BeforeEachCallback, AfterEachCallback, ParameterResolver {
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(EpcExtension.class);

    private final Setup setup;

    /** The default configuration with seed 1, one cell named {@code cell} and one UE named {@code phone}. */
    public EpcExtension() {
        this(Setup.standard());
    }

    private EpcExtension(Setup setup) {
        this.setup = setup;
    }

    /** The seed of all that is random. With one seed and one release, a test repeats exactly. */
    public EpcExtension withSeed(long seed) {
        return new EpcExtension(setup.withSeed(seed));
    }

    /** One key of the configuration, as {@code --set key=value} takes it. A later one wins. */
    public EpcExtension withSetting(String key, String value) {
        return new EpcExtension(Translation.of(() -> setup.withSetting(key, value)));
    }

    /** A scenario without its steps: YAML with {@code cells}, {@code ues} and so on. It replaces an earlier one. */
    public EpcExtension withNetwork(String yaml) {
        return new EpcExtension(Translation.of(() -> setup.withNetwork(yaml)));
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        context.getStore(NAMESPACE).put(this, new VirtualEpc(setup));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        VirtualEpc epc = context.getStore(NAMESPACE).remove(this, VirtualEpc.class);
        if (epc != null) {
            epc.end(context.getExecutionException().isEmpty());
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == VirtualEpc.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        VirtualEpc epc = context.getStore(NAMESPACE).get(this, VirtualEpc.class);
        if (epc == null) {
            throw new ParameterResolutionException(
                    "a VirtualEpc lasts for one test; make it a parameter of the test, or of a @BeforeEach method");
        }
        return epc;
    }
}
