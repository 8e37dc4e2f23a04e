<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name></name>
    <message>
        <source>“{file}” was not saved. {cause}</source>
        <translation>“{file}”未能保存。{cause}</translation>
    </message>
    <message>
        <source>The disk is full. Free some space, or save to another drive.</source>
        <translation>磁盘已满。请清理空间，或保存到其他磁盘。</translation>
    </message>
    <message>
        <source>A folder has that name. Choose another name.</source>
        <translation>已有同名文件夹。请换一个名称。</translation>
    </message>
    <message>
        <source>The folder {folder} cannot be found. Choose another.</source>
        <translation>找不到文件夹 {folder}。请另选一个。</translation>
    </message>
    <message>
        <source>It is open in Excel or another program, or it is read-only. Close it there, or save under another name.</source>
        <translation>该文件已在 Excel 或其他程序中打开，或为只读。请先关闭它，或换一个名称保存。</translation>
    </message>
    <message>
        <source>You may not write to the folder {folder}. Choose another.</source>
        <translation>您没有写入文件夹 {folder} 的权限。请另选一个。</translation>
    </message>
    <message>
        <source>The system reports: {reason}. Try another name or folder.</source>
        <translation>系统提示：{reason}。请换一个名称或文件夹再试。</translation>
    </message>
    <message>
        <source>Enter the order number.</source>
        <translation>请输入订单号。</translation>
    </message>
    <message>
        <source>Enter the SKU.</source>
        <translation>请输入商品编码。</translation>
    </message>
    <message>
        <source>SKU {sku} is on no shelf. Correct it, or add it to one.</source>
        <translation>商品编码 {sku} 不在任何货架上。请更正，或把它添加到货架。</translation>
    </message>
    <message>
        <source>Enter a whole number, 1 or more.</source>
        <translation>请输入不小于 1 的整数。</translation>
    </message>
    <message>
        <source>Enter “rush”, or leave it blank.</source>
        <translation>请输入“加急”，或留空。</translation>
    </message>
    <message>
        <source>Enter a time such as 2026-03-31 14:00, or leave it blank.</source>
        <translation>请输入时间，如 2026-03-31 14:00，或留空。</translation>
    </message>
    <message>
        <source>Enter the shelf.</source>
        <translation>请输入货架。</translation>
    </message>
    <message>
        <source>This SKU is listed twice for this slot. Delete one of the rows.</source>
        <translation>此货位重复列出了这个商品编码。请删除其中一行。</translation>
    </message>
    <message>
        <source>Enter a whole number, 0 or more, or leave it blank for unlimited.</source>
        <translation>请输入不小于 0 的整数，留空表示不限。</translation>
    </message>
    <message>
        <source>Orders per batch must be 1 or more.</source>
        <translation>每批订单数不能小于 1。</translation>
    </message>
    <message>
        <source>Units per batch must be 1 or more.</source>
        <translation>每批件数不能小于 1。</translation>
    </message>
    <message>
        <source>A cost must be a number from 0 to {most:,}.</source>
        <translation>成本必须是 0 到 {most:,} 之间的数。</translation>
    </message>
    <message>
        <source>The time limit must be a number of seconds above 0.</source>
        <translation>时间限制必须是大于 0 的秒数。</translation>
    </message>
    <message>
        <source>The seed must be 0 or more.</source>
        <translation>随机种子不能小于 0。</translation>
    </message>
    <message>
        <source>λ must be a number from 0 to 1.</source>
        <translation>λ 必须是 0 到 1 之间的数。</translation>
    </message>
    <message>
        <source>The list of what is not planned does not match the stock.</source>
        <translation>未排入清单与库存不符。</translation>
    </message>
    <message>
        <source>The lower bound is above the cost of the plan.</source>
        <translation>下界高于方案的成本。</translation>
    </message>
    <message>
        <source>Two batches have the same number.</source>
        <translation>有两个批次的编号相同。</translation>
    </message>
    <message>
        <source>Batch {batch} would hold {count} orders, and there are totes for {limit}.</source>
        <translation>批次 {batch} 将有 {count} 个订单，但只有 {limit} 个周转箱。</translation>
    </message>
    <message>
        <source>Batch {batch} would hold {count} units, and the limit is {limit}.</source>
        <translation>批次 {batch} 将有 {count} 件，超过了 {limit} 件的上限。</translation>
    </message>
    <message>
        <source>Batch {batch} would hold two parts of one order.</source>
        <translation>批次 {batch} 将包含同一订单的两个部分。</translation>
    </message>
    <message>
        <source>Order {order} is in no batch.</source>
        <translation>订单 {order} 不在任何批次中。</translation>
    </message>
    <message>
        <source>The picks for order {order} differ from what it needs.</source>
        <translation>订单 {order} 的拣货内容与所需不符。</translation>
    </message>
    <message>
        <source>Shelf {shelf}, slot {slot} has {held} of {sku}, and {qty} would be picked.</source>
        <translation>货架 {shelf} 的货位 {slot} 只有 {held} 件 {sku}，却要拣 {qty} 件。</translation>
    </message>
    <message>
        <source>Rush orders must stay together in as few batches as possible.</source>
        <translation>加急订单必须集中在尽可能少的批次中。</translation>
    </message>
    <message>
        <source>Rush batches must come first, and the others by due time.</source>
        <translation>加急批次必须排在最前，其余按截止时间排列。</translation>
    </message>
    <message>
        <source>The SKU is on no shelf</source>
        <translation>商品不在任何货架上</translation>
    </message>
    <message>
        <source>Not enough stock</source>
        <translation>库存不足</translation>
    </message>
    <message>
        <source>Waits for another line of the order</source>
        <translation>等待同一订单的其他商品</translation>
    </message>
    <message>
        <source>A row of the order needs correcting</source>
        <translation>订单中有一行需要更正</translation>
    </message>
    <message>
        <source>Waits for the next plan</source>
        <translation>等待下次生成方案</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>已计划</translation>
    </message>
    <message>
        <source>Released</source>
        <translation>已下发</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>Proved cheapest</source>
        <translation>已证明成本最低</translation>
    </message>
    <message>
        <source>At most {percent:.1f}% above the cheapest possible</source>
        <translation>比可能的最低成本至多高 {percent:.1f}%</translation>
    </message>
    <message>
        <source>Order {order} is not in that batch.</source>
        <translation>订单 {order} 不在该批次中。</translation>
    </message>
    <message>
        <source>Batch {batch} is printed and cannot change.</source>
        <translation>批次 {batch} 已打印，不能更改。</translation>
    </message>
    <message>
        <source>The plan is out of date. Plan again, then move orders.</source>
        <translation>方案已过期。请重新生成方案，再移动订单。</translation>
    </message>
    <message>
        <source>Batch {batch} is locked. Unlock it first.</source>
        <translation>批次 {batch} 已锁定。请先解锁。</translation>
    </message>
    <message>
        <source>The order is in this batch already.</source>
        <translation>该订单已在此批次中。</translation>
    </message>
    <message>
        <source>Things have changed since this comparison. Compare again.</source>
        <translation>对比之后数据已有变化，请重新对比。</translation>
    </message>
    <message>
        <source>That batch is no longer part of the plan.</source>
        <translation>该批次已不在方案中。</translation>
    </message>
    <message>
        <source>Batch {batch} is released and picks {sku} from shelf {shelf}, so that slot must stay. Mark the batch as done, or recall it, and try again.</source>
        <translation>批次 {batch} 已下发，要从货架 {shelf} 拣 {sku}，因此该货位必须保留。请先把批次标记为已完成或将其撤回，然后再试。</translation>
    </message>
    <message>
        <source>Order {order} is in batch {batch}, which is released. Recall the batch to change the order.</source>
        <translation>订单 {order} 在已下发的批次 {batch} 中。要修改订单，请先撤回该批次。</translation>
    </message>
    <message>
        <source>What has been picked for order {order} cannot be changed. Enter anything more under a new order number.</source>
        <translation>订单 {order} 已拣货的部分不能更改。如需追加，请使用新的订单号。</translation>
    </message>
    <message>
        <source>Batch {batch} is out of date. Plan again, then print.</source>
        <translation>批次 {batch} 已过期。请重新生成方案后再打印。</translation>
    </message>
    <message>
        <source>Batch {batch} is printed, so planning keeps it anyway.</source>
        <translation>批次 {batch} 已打印，重新生成方案时本来就会保留。</translation>
    </message>
    <message>
        <source>Batch {batch} is not a released batch.</source>
        <translation>批次 {batch} 不是已下发的批次。</translation>
    </message>
    <message>
        <source>“{file}” is damaged or incomplete, and cannot be opened. Use a backup of it, or import the layout and the orders again.</source>
        <translation>“{file}”已损坏或不完整，无法打开。请使用它的备份，或重新导入货架布局和订单。</translation>
    </message>
    <message>
        <source>“{file}” cannot be found. It may have been moved or deleted.</source>
        <translation>找不到“{file}”。它可能已被移动或删除。</translation>
    </message>
    <message>
        <source>“{file}” cannot be read. The system reports: {reason}.</source>
        <translation>无法读取“{file}”。系统提示：{reason}。</translation>
    </message>
    <message>
        <source>“{file}” was saved by a newer version of OrderBatch. Update OrderBatch to open it.</source>
        <translation>“{file}”由较新版本的 OrderBatch 保存。请更新 OrderBatch 后再打开。</translation>
    </message>
    <message>
        <source>“{file}” is not an OrderBatch project. If it is a sheet of orders or shelves, import it instead.</source>
        <translation>“{file}”不是 OrderBatch 项目。如果它是订单表或货架表，请改用导入。</translation>
    </message>
    <message>
        <source>“{file}” is open in another OrderBatch window, on this computer or another. Close it there first.</source>
        <translation>“{file}”已在本机或其他电脑的另一个 OrderBatch 窗口中打开。请先在那里关闭。</translation>
    </message>
    <message>
        <source>Preparing the planner. This is needed only once.</source>
        <translation>正在准备计算程序，仅首次需要。</translation>
    </message>
    <message>
        <source>Proving: no plan can cost less than {bound:,.1f}</source>
        <translation>正在证明：任何方案的成本都不低于 {bound:,.1f}</translation>
    </message>
</context>
</TS>
