package pecan.protocols.s1ap;

import org.jspecify.annotations.Nullable;

/** A UE's eDRX cycle and paging window, by the codes that NAS has for them too. TS 36.413 §9.2.1.111. */
public record PagingEdrx(int cycleCode, @Nullable Integer windowCode) {}
