<?xml version="1.0" encoding="utf-8"?>
<security>
    <role name="dispatcher"/>
    <role name="technician"/>
    <role name="office"/>

    <!-- A technician works on their own orders, and sees no others. -->
    <allow roles="dispatcher" entity="WorkOrder"/>
    <allow roles="office" entity="WorkOrder" access="read update"/>
    <allow roles="technician" entity="WorkOrder" access="read update">
        <where>$record.technician.login = $user</where>
    </allow>

    <allow roles="dispatcher office" entity="WorkLine"/>
    <allow roles="technician" entity="WorkLine">
        <where>$record.workOrder.technician.login = $user</where>
    </allow>

    <allow roles="dispatcher office" entity="Photo"/>
    <allow roles="technician" entity="Photo">
        <where>$record.workOrder.technician.login = $user</where>
    </allow>

    <!-- They know the customers and the sites that those orders take them to. -->
    <allow roles="dispatcher office" entity="Customer"/>
    <allow roles="technician" entity="Customer" access="read">
        <where>exists (select o from WorkOrder o where o.site.customer = $record and o.technician.login = $user)</where>
    </allow>

    <allow roles="dispatcher office" entity="Site"/>
    <allow roles="technician" entity="Site" access="read">
        <where>exists (select o from WorkOrder o where o.site = $record and o.technician.login = $user)</where>
    </allow>

    <allow roles="dispatcher" entity="Technician"/>
    <allow roles="office technician" entity="Technician" access="read"/>

    <!-- Only the office keeps the parts, and knows what they cost. -->
    <allow roles="office" entity="Part"/>
    <allow roles="dispatcher technician" entity="Part" access="read"/>
    <allow roles="office" entity="Part" field="cost"/>
</security>
