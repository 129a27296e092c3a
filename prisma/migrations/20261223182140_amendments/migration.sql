-- CreateEnum
CREATE TYPE "AmendmentKind" AS ENUM ('WITHDRAWAL', 'REINSTATEMENT', 'PLACEMENT', 'SWAP', 'ADOPTION', 'REDRAW', 'RELINK');

-- AlterTable
ALTER TABLE "Bracket" ADD COLUMN     "version" INTEGER NOT NULL DEFAULT 1;

-- AlterTable
ALTER TABLE "Entrant" ADD COLUMN     "isDisqualified" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "withdrawnFrom" INTEGER,
ALTER COLUMN "slot" DROP NOT NULL;

-- AlterTable
ALTER TABLE "Match" ADD COLUMN     "note" TEXT,
ADD COLUMN     "startsAt" TIMESTAMPTZ(3),
ADD COLUMN     "venue" TEXT;

-- AlterTable
ALTER TABLE "SolveJob" ADD COLUMN     "nearId" UUID,
ADD COLUMN     "redraw" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "Amendment" (
    "id" UUID NOT NULL,
    "bracketId" UUID NOT NULL,
    "userId" UUID,
    "kind" "AmendmentKind" NOT NULL,
    "summary" TEXT NOT NULL,
    "brokenRules" JSONB NOT NULL DEFAULT '[]',
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Amendment_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Amendment_bracketId_id_idx" ON "Amendment"("bracketId", "id");

-- CreateIndex
CREATE INDEX "Amendment_userId_idx" ON "Amendment"("userId");

-- AddForeignKey
ALTER TABLE "Amendment" ADD CONSTRAINT "Amendment_bracketId_fkey" FOREIGN KEY ("bracketId") REFERENCES "Bracket"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Amendment" ADD CONSTRAINT "Amendment_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;
