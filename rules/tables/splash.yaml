# The conditions of the SPlash 設計要領書.

# 4-5(3), 5-3 ④: the flows are read at the total volume, or at this many times the route volume if that is more.
route_volume_factor: 2

# 5-1, 表5-1 c; 6-2
one_head_lpm: 30
one_head_m: 10

# 5-1, 表5-1 d; 5-4 ⑦
several_heads_lpm: 20
several_heads_actual_lpm: 15
several_heads_m: 2.5
several_heads_from: 3
several_heads_at_most: 4

# Decided: the head left at the outlet in Pa and Pb.
filling_head_m: 0

# Decided: past 表7-8 the valve unit's loss grows with this power of the flow, the slope of the table's last step.
valve_unit_exponent: 2.33

# 表7-7
flexible_hose_size: 20A
