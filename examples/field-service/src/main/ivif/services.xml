<?xml version="1.0" encoding="utf-8"?>
<services>
    <service name="Dispatch" uses="WorkOrder">
        <operation name="assign">
            Gives the orders to a technician.
            <parameter name="orders" type="list[WorkOrder]"/>
            <parameter name="technician" type="Technician"/>
        </operation>
    </service>
    <exception name="NothingToBill"/>
</services>
