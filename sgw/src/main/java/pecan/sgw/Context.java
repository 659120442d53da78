package pecan.sgw;

/** What a control TEID names: a UE on S11, or one of its PDN connections on S5. */
sealed interface Context permits UeContext, Connection {}
