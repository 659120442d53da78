package pecan.ocs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.Money;
import pecan.runtime.config.OcsOfcsConfig;
import pecan.runtime.config.Tariff;
import pecan.runtime.document.BadInputException;

class SettingsTest {
    @Test
    void aGroupWithoutATariffHasTheStandardOne() {
        OcsOfcsConfig config =
                Deployment.of("ocs-ofcs.tariffs.5.per-minute=0.5").config().ocsOfcs();

        assertThat(config.tariff(new RatingGroup(5))).isEqualTo(new Tariff(Money.ZERO, Money.parse("0.50")));
        assertThat(config.tariff(RatingGroup.DEFAULT).perMegabyte()).hasToString("0.01");
    }

    @ParameterizedTest
    @CsvSource({
        "final-action=redirect, needs a redirect-url",
        "redirect-url=portal, must be a URL",
        "tariffs.web.per-minute=1, or default",
        "tariffs.1.per-minute=-1, cannot be negative",
        "opening-balance=0.0000001, 6 after it",
        "quota-bytes=0, more than 0",
        "validity=500ms, whole seconds"
    })
    void aMistakeIsExplained(String setting, String explanation) {
        assertThatThrownBy(() -> Deployment.of("ocs-ofcs." + setting).config())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(explanation);
    }
}
