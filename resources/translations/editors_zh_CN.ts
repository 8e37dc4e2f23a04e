<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name></name>
    <message>
        <source>Add shelves</source>
        <translation>添加货架</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Number of shelves</source>
        <translation>货架数量</translation>
    </message>
    <message>
        <source>Slots on each</source>
        <translation>每个货架的货位数</translation>
    </message>
    <message>
        <source>Name of the first</source>
        <translation>第一个货架的名称</translation>
    </message>
    <message>
        <source>Adds {names}, with {n:,} empty {n:slot|slots}.</source>
        <translation>将添加 {names}，共 {n:,} 个空货位。</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>剪切</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>清除内容</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>向下填充</translation>
    </message>
    <message>
        <source>Sort ascending</source>
        <translation>升序排列</translation>
    </message>
    <message>
        <source>Sort descending</source>
        <translation>降序排列</translation>
    </message>
    <message>
        <source>Show in file order</source>
        <translation>按原始顺序显示</translation>
    </message>
    <message>
        <source>Insert rows</source>
        <translation>插入行</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>删除行</translation>
    </message>
    <message>
        <source>Edit cell</source>
        <translation>编辑单元格</translation>
    </message>
    <message>
        <source>Order number</source>
        <translation>订单号</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>商品编码</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>商品名称</translation>
    </message>
    <message>
        <source>Optional. It is printed on the pick list.</source>
        <translation>选填，会打印在拣货单上。</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Rush orders go into the first batches.</source>
        <translation>加急订单会排入最前面的批次。</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>截止时间</translation>
    </message>
    <message>
        <source>Optional. A time such as 2026-03-31 14:00.</source>
        <translation>选填，例如 2026-03-31 14:00。</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>Planning fills in this column.</source>
        <translation>生成方案后自动填写此列。</translation>
    </message>
    <message>
        <source>Rush</source>
        <translation>加急</translation>
    </message>
    <message>
        <source>{orders:,} {orders:order|orders}, {lines:,} {lines:line|lines}</source>
        <translation>{orders:,} 个订单，{lines:,} 个订单行</translation>
    </message>
    <message>
        <source>This order was picked in batch {batch}, and cannot change.</source>
        <translation>此订单已在批次 {batch} 中拣完，不能修改。</translation>
    </message>
    <message>
        <source>Batch {batch} is released. Recall it to change this order.</source>
        <translation>批次 {batch} 已下发。如需修改此订单，请先撤回该批次。</translation>
    </message>
    <message>
        <source>Not planned</source>
        <translation>未排入</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>已过期</translation>
    </message>
    <message>
        <source>Part picked on an earlier day</source>
        <translation>此前已拣一部分</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Find an order, SKU or batch</source>
        <translation>查找订单、商品编码或批次</translation>
    </message>
    <message>
        <source>Rush on/off</source>
        <translation>加急/取消加急</translation>
    </message>
    <message>
        <source>No orders yet</source>
        <translation>还没有订单</translation>
    </message>
    <message>
        <source>Import the day’s order sheet just as it is, or drop the file on this window. It needs an order number and a SKU for each line.</source>
        <translation>直接导入当天的订单表，或把文件拖到此窗口，无需调整格式。每一行需要有订单号和商品编码。</translation>
    </message>
    <message>
        <source>No SKU is on a shelf yet. Fill in the shelves before you plan.</source>
        <translation>货架上还没有商品。请先填写货架布局，再生成方案。</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Paste from Excel</source>
        <translation>从 Excel 粘贴</translation>
    </message>
    <message>
        <source>Type them in</source>
        <translation>手工录入</translation>
    </message>
    <message>
        <source>Export to Excel</source>
        <translation>导出到 Excel</translation>
    </message>
    <message>
        <source>Export this list…</source>
        <translation>导出此表…</translation>
    </message>
    <message>
        <source>Go to the next cell to correct (F8)</source>
        <translation>转到下一个需更正的单元格 (F8)</translation>
    </message>
    <message>
        <source>Copy the rows in Excel first, with their header row.</source>
        <translation>请先在 Excel 中连同表头一起复制这些行。</translation>
    </message>
    <message>
        <source>{n:,} {n:row|rows} found</source>
        <translation>找到 {n:,} 行</translation>
    </message>
    <message>
        <source>{n:,} {n:cell|cells} to correct</source>
        <translation>{n:,} 处需更正</translation>
    </message>
    <message>
        <source>Nothing matches the search. Press Esc to show all rows.</source>
        <translation>没有符合搜索条件的内容。按 Esc 显示全部行。</translation>
    </message>
    <message>
        <source>The copied cells are {needed} {needed:column|columns} wide, and there is room for {room} from here. Paste further left, or copy them with their header row.</source>
        <translation>复制的内容有 {needed} 列，但从此处起只能容纳 {room} 列。请在更靠左的位置粘贴，或连同表头一起复制。</translation>
    </message>
    <message>
        <source>Nothing was pasted: “{text}” in copied row {row} looks like a code that Excel has changed. Format that column as text, enter the codes again and copy once more, or import the original file.</source>
        <translation>未粘贴任何内容：所复制的第 {row} 行中，“{text}”像是被 Excel 改动过的编码。请把该列设为文本格式，重新输入编码后再复制，或导入原始文件。</translation>
    </message>
    <message>
        <source>Type a SKU</source>
        <translation>输入商品编码</translation>
    </message>
    <message>
        <source>Pick up the SKU</source>
        <translation>拿起此商品</translation>
    </message>
    <message>
        <source>Put it down here</source>
        <translation>放到这里</translation>
    </message>
    <message>
        <source>Empty the slot</source>
        <translation>清空货位</translation>
    </message>
    <message>
        <source>Add a slot</source>
        <translation>添加货位</translation>
    </message>
    <message>
        <source>Delete the shelf</source>
        <translation>删除货架</translation>
    </message>
    <message>
        <source>Go to the new slot for SKU {sku} and press Enter. Esc cancels.</source>
        <translation>请选中商品 {sku} 的新货位并按 Enter。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Move a SKU</source>
        <translation>移动商品</translation>
    </message>
    <message>
        <source>SKUs {first} and {second} changed places.</source>
        <translation>商品 {first} 与 {second} 已互换货位。</translation>
    </message>
    <message>
        <source>Moved SKU {sku}.</source>
        <translation>已移动商品 {sku}。</translation>
    </message>
    <message>
        <source>{n:,} {n:move|moves}</source>
        <translation>搬运 {n:,} 次</translation>
    </message>
    <message>
        <source>Once there is a plan, colours show how often each shelf moves.</source>
        <translation>生成方案后，颜色表示各货架的搬运次数。</translation>
    </message>
    <message>
        <source>Moves (out of date)</source>
        <translation>搬运次数（已过期）</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>搬运次数</translation>
    </message>
    <message>
        <source>Drawing of the shelves</source>
        <translation>货架示意图</translation>
    </message>
    <message>
        <source>Shelf {shelf}</source>
        <translation>货架 {shelf}</translation>
    </message>
    <message>
        <source>unlimited</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>SKU {sku}, stock {stock}</source>
        <translation>商品编码 {sku}，库存 {stock}</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>空</translation>
    </message>
    <message>
        <source>Shelf {shelf}, slot {slot}</source>
        <translation>货架 {shelf}，货位 {slot}</translation>
    </message>
    <message>
        <source>Shelves</source>
        <translation>货架</translation>
    </message>
    <message>
        <source>Find a SKU or shelf</source>
        <translation>查找商品编码或货架</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>总览</translation>
    </message>
    <message>
        <source>Shelves without their slots, to see many at once</source>
        <translation>不显示货位，以便同时查看更多货架</translation>
    </message>
    <message>
        <source>Add shelves…</source>
        <translation>添加货架…</translation>
    </message>
    <message>
        <source>No shelves yet</source>
        <translation>还没有货架</translation>
    </message>
    <message>
        <source>Planning needs to know which SKU lies on which shelf. Import that list once, and it stays with the project.</source>
        <translation>生成方案需要知道每种商品放在哪个货架上。货架布局只需导入一次，之后会随项目保存。</translation>
    </message>
    <message>
        <source>Drag a SKU to another slot. Double-click a slot to type in it.</source>
        <translation>可把商品拖到其他货位；双击货位即可输入。</translation>
    </message>
    <message>
        <source>Enter the name of the first shelf.</source>
        <translation>请输入第一个货架的名称。</translation>
    </message>
    <message>
        <source>Add at most {most:,} slots at a time.</source>
        <translation>一次最多添加 {most:,} 个货位。</translation>
    </message>
    <message>
        <source>Shelf {shelf} exists already. Start at another name.</source>
        <translation>货架 {shelf} 已存在。请换一个起始名称。</translation>
    </message>
    <message>
        <source>Shelf</source>
        <translation>货架</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>货位</translation>
    </message>
    <message>
        <source>Leave it blank for an empty slot.</source>
        <translation>留空表示空货位。</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>库存</translation>
    </message>
    <message>
        <source>Leave it blank for unlimited.</source>
        <translation>留空表示库存不限。</translation>
    </message>
    <message>
        <source>{shelves:,} {shelves:shelf|shelves}, {rows:,} {rows:row|rows}</source>
        <translation>{shelves:,} 个货架，共 {rows:,} 行</translation>
    </message>
</context>
</TS>
