package pecan.sgw;

import pecan.protocols.identity.OfSubscriber;

/** What a control TEID names: a UE on S11, or one of its PDN connections on S5. */
sealed interface Context extends OfSubscriber permits UeContext, Connection {}
