package com.example.fieldservice.service;
import com.example.fieldservice.entity.Technician;
import com.example.fieldservice.entity.WorkOrder;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

@ApplicationScoped
public class Dispatch extends DispatchBase {
    @Override
    protected void handleAssign(List<WorkOrder> orders, Technician technician) {
        orders.forEach(order -> order.setTechnician(technician));
        workOrderService.save(orders);
    }
}
