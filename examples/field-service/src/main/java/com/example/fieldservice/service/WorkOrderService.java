package com.example.fieldservice.service;
import com.example.fieldservice.entity.WorkOrder;
import com.iorga.ivif.ja.Phrase;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class WorkOrderService extends WorkOrderBaseService {
    @Override
    public void onComplete(WorkOrder order) {
        if (order.getLines().isEmpty()) {
            throw new NothingToBill(Phrase.of("Add the parts or hours first.", "de", "Erfassen Sie die Teile.").text());
        }
    }
}
