package pecan.sim.scenario;

import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;

/** One entry of {@code cells}. */
public record CellSpec(
        @Doc("The number of its eNB, which is also the last part of that eNB's address.")
        @Default("1")
        @Range(min = 1, max = 254)
        int enb,

        @Doc("Its tracking area code.") @Default("1") @Range(min = 0, max = 65535)
        int tac) {}
