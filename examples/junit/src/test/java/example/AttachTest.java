package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import pecan.junit.EpcExtension;
import pecan.junit.VirtualEpc;

@ExtendWith(EpcExtension.class)
class AttachTest {
    @Test
    void aPhoneGetsOnline(VirtualEpc epc) {
        epc.ue("phone").attach().ping().detach();

        assertEquals(1, epc.messages("AttachAccept").size());
    }
}
