package com.example.fieldservice.service;

import com.example.fieldservice.entity.WorkOrder;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class WorkOrderService extends WorkOrderBaseService {
    @Override
    public void onComplete(WorkOrder order) {
        if (order.getLines().isEmpty()) {
            throw new NothingToBill("Add the parts or hours that were used before you complete the order.");
        }
    }
}
