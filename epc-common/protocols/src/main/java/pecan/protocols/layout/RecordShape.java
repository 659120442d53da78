package pecan.protocols.layout;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a record apart and builds it by position, so that a layout can pair its nth field with the nth component. */
public final class RecordShape<R> {
    private final Class<R> type;
    private final List<RecordComponent> components;
    /** Made at first use, since a process uses few of the records that it has layouts for. A race makes two. */
    private @Nullable Handles handles;

    private record Handles(MethodHandle constructor, List<MethodHandle> accessors) {}

    public RecordShape(Class<R> type) {
        this.type = type;
        components = List.of(type.getRecordComponents());
    }

    /** The records under a sealed interface, also by way of other sealed interfaces, in their declared order. */
    public static List<Class<?>> recordsOf(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses())
                        .flatMap(permitted -> recordsOf(permitted).stream())
                        .distinct()
                        .toList()
                : List.of(type);
    }

    public Class<R> type() {
        return type;
    }

    public List<RecordComponent> components() {
        return components;
    }

    /** Whether the component is marked {@code @Nullable}. */
    public boolean isOptional(int index) {
        return components.get(index).getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    public @Nullable Object get(R record, int index) {
        try {
            return (Object) handles().accessors().get(index).invokeExact((Object) record);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    /** Calls the canonical constructor; what that throws comes through as it is. */
    public R build(@Nullable Object[] values) {
        try {
            return type.cast((Object) handles().constructor().invokeExact(values));
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    private Handles handles() throws ReflectiveOperationException {
        Handles made = handles;
        if (made == null) {
            made = lookUp();
            handles = made;
        }
        return made;
    }

    private Handles lookUp() throws ReflectiveOperationException {
        Constructor<R> canonical = type.getDeclaredConstructor(
                components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
        canonical.setAccessible(true);
        List<MethodHandle> accessors = new ArrayList<>();
        for (RecordComponent component : components) {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            accessors.add(MethodHandles.lookup().unreflect(accessor).asType(MethodType.genericMethodType(1)));
        }
        return new Handles(
                MethodHandles.lookup()
                        .unreflectConstructor(canonical)
                        .asSpreader(Object[].class, components.size())
                        .asType(MethodType.methodType(Object.class, Object[].class)),
                List.copyOf(accessors));
    }

    private static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException runtime ? runtime : new IllegalStateException(thrown);
    }
}
