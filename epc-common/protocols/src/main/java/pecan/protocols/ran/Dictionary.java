package pecan.protocols.ran;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All the procedures and IEs that a protocol's specification lists, whether or not we model them. */
public final class Dictionary<P extends ElementaryProcedure> {
    private final Map<Integer, P> procedures;
    private final P privateMessage;
    private final Map<Integer, String> ieNames;

    public Dictionary(P[] procedures, P privateMessage, IeIdentity[] ies) {
        this.procedures = Arrays.stream(procedures)
                .collect(Collectors.toUnmodifiableMap(ElementaryProcedure::code, procedure -> procedure));
        this.privateMessage = privateMessage;
        ieNames = Arrays.stream(ies).collect(Collectors.toUnmodifiableMap(IeIdentity::id, IeIdentity::asn1Name));
    }

    public @Nullable P procedure(int code) {
        return procedures.get(code);
    }

    /** An IE's name in the ASN.1, such as MME-UE-S1AP-ID. */
    public String ieName(int id) {
        return ieNames.getOrDefault(id, "IE-" + id);
    }

    boolean isPrivate(int procedureCode) {
        return procedureCode == privateMessage.code();
    }
}
