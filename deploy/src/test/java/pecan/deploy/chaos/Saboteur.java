package pecan.deploy.chaos;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.CodeElement;
import java.lang.classfile.CodeTransform;
import java.lang.classfile.MethodModel;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.util.List;
import java.util.function.Predicate;

/**
 * Loads a second copy of Pecan, in which each of some methods can be switched off: it then returns at once, with {@code
 * true} if it must return something. One copy serves them all, since loading and compiling one takes seconds.
 */
public final class Saboteur extends ClassLoader {
    /** A method that has no overloads. */
    record Target(String type, String method) {
        @Override
        public String toString() {
            return type + "." + method;
        }
    }

    private static String switchedOff = "";

    private final List<Target> targets;

    Saboteur(List<Target> targets) {
        super(Saboteur.class.getClassLoader());
        this.targets = targets;
    }

    /** The changed methods call this first. */
    public static boolean isSwitchedOff(String target) {
        return switchedOff.equals(target);
    }

    /** Plays a story without the method, and gives its failure or null. */
    String failureWithout(Target target, Story story) throws ReflectiveOperationException {
        // Fails if the class or its method is gone.
        loadClass(target.type());
        switchedOff = target.toString();
        try {
            return failure(story);
        } finally {
            switchedOff = "";
        }
    }

    /** Plays a story on this copy, and gives its failure or null. */
    String failure(Story story) throws ReflectiveOperationException {
        Class<?> stories = loadClass(Story.class.getName());
        Class<?> trials = loadClass(Trial.class.getName());
        Object copy = stories.getConstructor(long.class, List.class).newInstance(story.seed(), story.steps());
        return (String) trials.getMethod("failure")
                .invoke(trials.getMethod("of", stories).invoke(null, copy));
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("pecan.") || name.equals(Saboteur.class.getName())) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream file = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (file == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] bytes = file.readAllBytes();
            for (Target target : targets) {
                bytes = target.type().equals(name) ? withSwitch(bytes, target) : bytes;
            }
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private byte[] withSwitch(byte[] bytes, Target target) {
        ClassFile format =
                ClassFile.of(ClassFile.ClassHierarchyResolverOption.of(ClassHierarchyResolver.defaultResolver()
                        .orElse(ClassHierarchyResolver.ofResourceParsing(getParent()))));
        ClassModel type = format.parse(bytes);
        Predicate<MethodModel> named = method -> method.methodName().equalsString(target.method());
        List<TypeKind> results = type.methods().stream()
                .filter(named)
                .map(method -> TypeKind.from(method.methodTypeSymbol().returnType()))
                .toList();
        boolean isVoid = results.equals(List.of(TypeKind.VOID));
        if (!isVoid && !results.equals(List.of(TypeKind.BOOLEAN))) {
            throw new AssertionError(target + " is no longer one void or boolean method; plant its bug elsewhere");
        }
        return format.transformClass(type, ClassTransform.transformingMethodBodies(named, new CodeTransform() {
            @Override
            public void atStart(CodeBuilder code) {
                code.loadConstant(target.toString())
                        .invokestatic(
                                ClassDesc.of(Saboteur.class.getName()),
                                "isSwitchedOff",
                                MethodTypeDesc.of(ConstantDescs.CD_boolean, ConstantDescs.CD_String))
                        .ifThen(off -> {
                            if (isVoid) {
                                off.return_();
                            } else {
                                off.iconst_1().ireturn();
                            }
                        });
            }

            @Override
            public void accept(CodeBuilder code, CodeElement element) {
                code.with(element);
            }
        }));
    }
}
