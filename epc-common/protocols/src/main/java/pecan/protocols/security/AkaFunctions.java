package pecan.protocols.security;

/** The functions f1 to f5* of TS 33.102 §6.3, for one subscriber and one RAND. */
sealed interface AkaFunctions permits Milenage, TestAlgorithm {
    /** MAC-S is computed over this AMF, so that AUTS need not carry one (§6.3.3). */
    int RESYNCHRONISATION_AMF = 0;

    /** f1. */
    long macA(Sqn sqn, int amf);

    /** f1*. */
    long macS(Sqn sqn, int amf);

    /** f2. */
    Key res();

    /** f3. */
    Key ck();

    /** f4. */
    Key ik();

    /** f5: the 48 bits that conceal SQN in AUTN. */
    long ak();

    /** f5*: the 48 bits that conceal SQN in AUTS. */
    long akStar();
}
