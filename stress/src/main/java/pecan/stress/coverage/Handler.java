package pecan.stress.coverage;

import java.lang.classfile.ClassModel;
import java.lang.classfile.CodeElement;
import java.lang.classfile.CodeModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.DirectMethodHandleDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.LinkedHashSet;
import java.util.Set;
import pecan.runtime.step.Step;

/** A lambda or a method that runs when a {@link Step} fails, or an MME's procedure gives up. */
record Handler(ClassDesc owner, String name, MethodTypeDesc type) {
    private static final ClassDesc STEP = ClassDesc.of(Step.class.getName());

    /** The last argument of each is the handler. */
    private static final Set<String> TAKERS = Set.of("onFailure", "recover", "whenEnded");

    static Set<Handler> in(ClassModel type) {
        Set<Handler> handlers = new LinkedHashSet<>();
        for (MethodModel method : type.methods()) {
            method.code().ifPresent(code -> {
                if (method.methodName().equalsString("giveUp")) {
                    handlers.add(new Handler(type.thisClass().asSymbol(), "giveUp", method.methodTypeSymbol()));
                }
                addPassed(code, handlers);
            });
        }
        return handlers;
    }

    private static void addPassed(CodeModel code, Set<Handler> handlers) {
        Handler justMade = null;
        for (CodeElement element : code) {
            if (element instanceof InvokeDynamicInstruction lambda
                    && lambda.bootstrapMethod().methodName().equals("metafactory")
                    && lambda.bootstrapArgs().get(1) instanceof DirectMethodHandleDesc body) {
                justMade = new Handler(
                        body.owner(), body.methodName(), MethodTypeDesc.ofDescriptor(body.lookupDescriptor()));
            } else if (element instanceof InvokeInstruction call) {
                if (justMade != null
                        && call.owner().asSymbol().equals(STEP)
                        && TAKERS.contains(call.name().stringValue())) {
                    handlers.add(justMade);
                }
                justMade = null;
            }
        }
    }
}
