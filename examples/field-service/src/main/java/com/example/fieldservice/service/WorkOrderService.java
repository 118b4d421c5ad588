package com.example.fieldservice.service;

import com.example.fieldservice.entity.WorkOrder;
import com.iorga.ivif.ja.Phrase;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class WorkOrderService extends WorkOrderBaseService {

    private static final Phrase NO_LINES = Phrase.of(
            "Add the parts or hours that were used before you complete the order.",
            "de", "Erfassen Sie die Teile oder Stunden, bevor Sie den Auftrag abschließen.");

    @Override
    public void onComplete(WorkOrder order) {
        if (order.getLines().isEmpty()) {
            throw new NothingToBill(NO_LINES.text());
        }
    }
}
