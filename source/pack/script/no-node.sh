bring_node() { lack_node ""; }
